package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.CrewLeg;
import io.tailswap.internal.model.rules.CrewRules;
import io.tailswap.internal.model.rules.DutyState;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The crews of a plan, if the day goes as planned. A day without crews gives one with nothing in it. */
public final class CrewDay {
    private final Schedule schedule;
    private final Plan plan;
    private final List<CrewRules> crews;
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<List<Boarding>> lines = new ArrayList<>();
    private final List<Duty> duties = new ArrayList<>();

    /**
     * A duty that has a leg of the plan.
     *
     * @param last the crew's state after the last flight that it flies in the duty, even before the window, or after the last ride if it flies none
     */
    public record Duty(int crew, DutyState last) {}

    public CrewDay(Schedule schedule, Plan plan) {
        this.schedule = schedule;
        this.plan = plan;
        crews = schedule.rules().crews();
        if (!crews.isEmpty()) {
            plan.flights(schedule).forEach(flight -> positions.put(flight.name(), positions.size()));
        }
        for (int crew = 0; crew < crews.size(); crew++) {
            lines.add(walk(crew));
        }
    }

    /** A crew's legs in the plan, in order. */
    public List<Boarding> lineOf(int crew) {
        return Collections.unmodifiableList(lines.get(crew));
    }

    /** One crew after another. */
    public List<Duty> duties() {
        return Collections.unmodifiableList(duties);
    }

    /** A crew's state after the plan. */
    public DutyState endOf(int crew) {
        List<Boarding> line = lines.get(crew);
        return line.isEmpty()
                ? crews.get(crew).start()
                : line.get(line.size() - 1).after();
    }

    public CrewFigures figures() {
        List<Boarding> added = lines.stream()
                .flatMap(List::stream)
                .filter(boarding -> !crews.get(boarding.crew()).isOwn(boarding.leg()))
                .toList();
        int[] away = IntStream.range(0, crews.size())
                .filter(crew -> crews.get(crew).endsAway(endOf(crew)))
                .toArray();
        return new CrewFigures(
                added.stream()
                                .mapToDouble(boarding ->
                                        crews.get(boarding.crew()).costOf(boarding.before(), boarding.leg()))
                                .sum()
                        + IntStream.of(away)
                                .mapToDouble(crew -> crews.get(crew).costOfEnding(endOf(crew)))
                                .sum(),
                (int) added.stream()
                        .filter(boarding -> !boarding.leg().rides()
                                && !boarding.leg().flight().isFerry())
                        .count(),
                (int) added.stream()
                        .filter(boarding -> crews.get(boarding.crew()).crew().reserve()
                                && boarding.before().last() == null)
                        .count(),
                (int) added.stream().filter(boarding -> boarding.leg().rides()).count(),
                away.length);
    }

    /**
     * By the name of a flight, the crews that it waits for: its own, and riders who have a flight to fly later. Where
     * aircraft and crews would wait for each other for ever, a crew is left out from there on.
     */
    public Map<String, List<Boarding>> awaited() {
        Map<String, List<Boarding>> awaited = new HashMap<>();
        for (List<Boarding> line : lines) {
            int needed = (int) line.stream()
                    .takeWhile(boarding -> boarding.leg().arrival()
                            <= crews.get(boarding.crew()).sickFrom())
                    .count();
            while (needed > 0 && line.get(needed - 1).leg().rides()) {
                needed--;
            }
            line.subList(0, needed)
                    .forEach(boarding -> awaited.computeIfAbsent(
                                    boarding.leg().flight().name(), name -> new ArrayList<>())
                            .add(boarding));
        }
        if (!awaited.isEmpty()) {
            breakDeadlocks(awaited);
        }
        return awaited;
    }

    /** The minutes that a leg waits after the crew's last arrival: for a change of aircraft, or for a rest. */
    public int gapBefore(Boarding boarding) {
        return crews.get(boarding.crew()).restedFor(boarding.before(), boarding.leg())
                - boarding.before().landed();
    }

    private void breakDeadlocks(Map<String, List<Boarding>> awaited) {
        List<Deque<Leg>> waiting = plan.rotations().values().stream()
                .filter(legs -> !legs.isEmpty())
                .<Deque<Leg>>map(ArrayDeque::new)
                .collect(Collectors.toCollection(ArrayList::new));
        BitSet flown = new BitSet();
        Predicate<Boarding> isLate =
                boarding -> boarding.previous() != Boarding.FIRST && !flown.get(boarding.previous());
        Function<Leg, Stream<Boarding>> lateFor = leg ->
                awaited.getOrDefault(leg.flight().name(), List.of()).stream().filter(isLate);
        while (!waiting.isEmpty()) {
            int before = flown.cardinality();
            for (Deque<Leg> legs : waiting) {
                while (!legs.isEmpty()
                        && lateFor.apply(legs.getFirst()).findAny().isEmpty()) {
                    flown.set(positionOf(legs.removeFirst().flight()));
                }
            }
            waiting.removeIf(Deque::isEmpty);
            if (flown.cardinality() == before) {
                Leg first = waiting.stream()
                        .map(Deque::getFirst)
                        .min(Comparator.comparing(Leg::block))
                        .orElseThrow();
                Boarding stuck = lateFor.apply(first).findFirst().orElseThrow();
                List<Boarding> line = lines.get(stuck.crew());
                awaited.values()
                        .forEach(boardings -> boardings.removeAll(line.subList(line.indexOf(stuck), line.size())));
            }
        }
    }

    private List<Boarding> walk(int crew) {
        CrewRules rules = crews.get(crew);
        List<Boarding> line = new ArrayList<>();
        DutyState state = rules.start();
        DutyState flown = rules.lastFlown();
        int previous = Boarding.FIRST;
        for (CrewTask task : plan.tasksOf(schedule, rules.crew())) {
            Assignment assignment = plan.assignmentOf(task.flight());
            CrewLeg leg = CrewLeg.of(
                    schedule,
                    task.flight(),
                    task.flight().delayedBy(assignment.delay()),
                    Objects.requireNonNull(assignment.aircraft()),
                    task.rides());
            DutyState next = rules.after(state, leg);
            flown = task.rides() ? flown : next;
            Duty duty = new Duty(crew, next.flights() == 0 ? next : flown);
            if (line.isEmpty() || next.report() != state.report()) {
                duties.add(duty);
            } else {
                duties.set(duties.size() - 1, duty);
            }
            line.add(new Boarding(crew, positionOf(task.flight()), previous, duties.size() - 1, leg, state, next));
            previous = positionOf(task.flight());
            state = next;
        }
        return line;
    }

    private int positionOf(Flight flight) {
        return Objects.requireNonNull(positions.get(flight.name()));
    }
}
