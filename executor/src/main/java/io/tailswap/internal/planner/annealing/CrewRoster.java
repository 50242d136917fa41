package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.rules.CrewLeg;
import io.tailswap.internal.model.rules.CrewRules;
import io.tailswap.internal.model.rules.DutyState;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Crews;
import io.tailswap.internal.model.scenario.Staffing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Each crew's legs during a search. Once a revision is over, every line is legal, but some legs may have no crew. Changes
 * can be undone. For one thread at a time.
 */
final class CrewRoster {
    static final int NONE = -1;

    /** A crew that cannot go on to its flights after the window counts as this part of a leg without a crew. */
    private static final double MISSED_LATER = 0.25;

    /** The most crews that are looked at to find one at an airport. */
    private static final int MOST_LOOKS = 100;

    final List<CrewRules> rules;

    private final FleetState state;
    private final CrewLine[] lines;

    /** By leg, the crews on it. */
    private final List<List<Integer>> aboard;

    /** By leg, the crew that flies it. */
    private final int[] fliers;

    /** By open leg, the crew that the schedule has fly it. */
    private final int[] owners;

    /** By crew, the open legs that the schedule has it fly. */
    private final int[][] ownLegs;

    private final BitSet uncrewed = new BitSet();
    private final List<Replaced> journal = new ArrayList<>();

    private double cost;
    private int missingLater;

    private record Replaced(int crew, CrewLine line) {}

    /** A roster in which no crew has a leg. */
    CrewRoster(FleetState state) {
        this.state = state;
        Schedule schedule = state.options.schedule();
        rules = schedule.rules().crews();
        lines = new CrewLine[rules.size()];
        aboard = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(state.tails.length)
                .toList();
        fliers = new int[state.tails.length];
        owners = new int[state.tails.length];
        ownLegs = new int[rules.size()][];
        Arrays.fill(fliers, NONE);
        Arrays.fill(owners, NONE);
        for (int crew = 0; crew < lines.length; crew++) {
            Crew member = rules.get(crew).crew();
            ownLegs[crew] = schedule.flightsOf(member).stream()
                    .filter(flight -> flight.staffing().crew().equals(member.name()))
                    .flatMapToInt(flight -> schedule.findOpen(flight.name()).stream())
                    .toArray();
            for (int leg : ownLegs[crew]) {
                owners[leg] = crew;
            }
            lines[crew] = CrewLine.idle(rules.get(crew));
            count(lines[crew], 1);
        }
        IntStream.range(0, fliers.length).forEach(this::refresh);
    }

    int size() {
        return lines.length;
    }

    CrewLine lineOf(int crew) {
        return lines[crew];
    }

    /** A live view. */
    List<Integer> aboard(int leg) {
        return aboard.get(leg);
    }

    /** The crew that flies a leg, or {@link #NONE}. */
    int flierOf(int leg) {
        return fliers[leg];
    }

    /** The crew that the schedule has fly it, or {@link #NONE}. */
    int ownerOf(int leg) {
        return owners[leg];
    }

    int[] ownLegsOf(int crew) {
        return ownLegs[crew];
    }

    boolean lacksCrew(int leg) {
        return uncrewed.get(leg);
    }

    /** The legs that operate, and need a crew but have none. */
    int[] uncrewed() {
        return uncrewed.stream().toArray();
    }

    /** Of all the lines. */
    double cost() {
        return cost;
    }

    /** A measure of how far the roster is from being legal. */
    double faults() {
        return uncrewed.cardinality() + MISSED_LATER * missingLater;
    }

    /** The part of those that concern one crew. */
    double faultsOf(int crew) {
        double faults = lines[crew].missesLater() ? MISSED_LATER : 0;
        for (int leg : ownLegs[crew]) {
            faults += lacksCrew(leg) ? 1 : 0;
        }
        return faults;
    }

    /** Whether another crew flies one of its own legs. */
    boolean hasGivenAway(int crew) {
        for (int leg : ownLegs[crew]) {
            if (fliers[leg] != crew && fliers[leg] != NONE) {
                return true;
            }
        }
        return false;
    }

    /** Some crew that waits at a leg's origin, or lands there, in time to fly it; or null. */
    @Nullable
    CrewOffer anyOfferFor(int leg, RandomGenerator random) {
        FlightOption option = state.option(leg);
        int airport = option.origin();
        int to = option.latest();
        for (int look = Math.min(MOST_LOOKS, 2 * lines.length); look > 0; look--) {
            int crew = random.nextInt(lines.length);
            CrewLine line = lines[crew];
            while (line.hasLegs()
                    && (line.state().airport() != airport || line.state().landed() > to || random.nextInt(3) == 0)) {
                line = line.before();
            }
            DutyState waiting = line.state();
            Crews terms = state.options.schedule().scenario().crews();
            int ready = waiting.landed() + (waiting.last() == null ? terms.briefing() : terms.minConnection());
            if (waiting.airport() == airport && ready <= to && crew != fliers[leg]) {
                return new CrewOffer(crew, leg, Math.max(ready, option.earliest()));
            }
        }
        return null;
    }

    /** A crew that has a cost or a fault, or {@link #NONE}. */
    int troubledCrew(RandomGenerator random) {
        int[] legs = uncrewed();
        if (legs.length > 0 && random.nextBoolean()) {
            return owners[legs[random.nextInt(legs.length)]];
        }
        int first = random.nextInt(lines.length);
        for (int look = 0; look < lines.length; look++) {
            int crew = (first + look) % lines.length;
            if (lines[crew].cost() > 0 || lines[crew].missesLater()) {
                return crew;
            }
        }
        return NONE;
    }

    /** A leg that operates, as it now stands. */
    CrewLeg legOf(int leg, boolean rides) {
        FlightOption option = state.option(leg);
        return new CrewLeg(
                option.flight(),
                option.origin(),
                option.destination(),
                state.timetable.departure(leg),
                state.timetable.arrival(leg),
                state.options.nameOf(state.tails[leg]),
                rides);
    }

    /** The same tasks at the legs' present times, or null if one is cancelled or they break a rule. */
    @Nullable
    CrewLine retimed(int crew, List<CrewLine.Task> tasks) {
        CrewLine line = CrewLine.idle(rules.get(crew));
        for (int i = 0; line != null && i < tasks.size(); i++) {
            CrewLine.Task task = tasks.get(i);
            line = state.tails[task.leg()] == FleetState.NO_TAIL
                    ? null
                    : line.then(task.leg(), legOf(task.leg(), task.rides()));
        }
        return line;
    }

    /** Gives a crew a line, whose flights no other crew flies. */
    void set(int crew, CrewLine line) {
        journal.add(new Replaced(crew, lines[crew]));
        replace(crew, line);
    }

    void release(int crew) {
        set(crew, CrewLine.idle(rules.get(crew)));
    }

    /** Notes that a leg has begun or ceased to operate. */
    void refresh(int leg) {
        uncrewed.set(
                leg,
                fliers[leg] == NONE
                        && state.tails[leg] != FleetState.NO_TAIL
                        && lines.length > 0
                        && (owners[leg] != NONE || state.option(leg).isAdded()));
    }

    /** A point to which {@link #undoTo} can return. It is 0 after a {@link #commit}. */
    int mark() {
        return journal.size();
    }

    void undoTo(int mark) {
        while (journal.size() > mark) {
            Replaced replaced = journal.remove(journal.size() - 1);
            replace(replaced.crew(), replaced.line());
        }
    }

    void commit() {
        journal.clear();
    }

    Staffing staffingOf(int leg) {
        return new Staffing(
                fliers[leg] == NONE ? Staffing.NO_CREW : nameOf(fliers[leg]),
                aboard(leg).stream()
                        .filter(crew -> crew != fliers[leg])
                        .map(this::nameOf)
                        .toList());
    }

    private String nameOf(int crew) {
        return rules.get(crew).crew().name();
    }

    private void replace(int crew, CrewLine line) {
        for (CrewLine part = lines[crew]; part.hasLegs(); part = part.before()) {
            aboard(part.leg()).remove(Integer.valueOf(crew));
            if (!part.rides()) {
                fliers[part.leg()] = NONE;
                refresh(part.leg());
            }
        }
        for (CrewLine part = line; part.hasLegs(); part = part.before()) {
            aboard(part.leg()).add(crew);
            if (!part.rides()) {
                fliers[part.leg()] = crew;
                uncrewed.clear(part.leg());
            }
        }
        count(lines[crew], -1);
        count(line, 1);
        lines[crew] = line;
    }

    private void count(CrewLine line, int sign) {
        cost += sign * line.cost();
        missingLater += line.missesLater() ? sign : 0;
    }
}
