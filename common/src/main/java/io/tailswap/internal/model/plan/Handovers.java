package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.rules.SlotLedger;
import io.tailswap.internal.model.scenario.Flight;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the flights after the window to the aircraft that a plan leaves at their airports. Each aircraft's later
 * flights stay together as one line. As many lines as possible get an aircraft in time, and each keeps its own if it can.
 */
public final class Handovers {

    private final RuleSet rules;
    private final Plan plan;

    private final Map<String, List<String>> tailsByAirport = new HashMap<>();

    /** By tail, the scheduled rotation whose later flights it takes. */
    private final Map<String, Rotation> taken = new HashMap<>();

    /**
     * Who flies one aircraft's later flights.
     *
     * @param flights in order, and not empty
     * @param delays by flight, the least with which that aircraft can fly it
     * @param aircraft null if no aircraft is there for them
     * @param problem a sentence for a controller, if they cannot all be flown as scheduled
     */
    public record Handover(
            List<Flight> flights,
            List<Integer> delays,
            @Nullable String aircraft,
            @Nullable String problem) {
        public Flight first() {
            return flights.get(0);
        }

        public boolean changesAircraft() {
            return aircraft != null && !aircraft.equals(first().aircraft());
        }
    }

    private Handovers(Schedule schedule, Plan plan) {

        this.rules = schedule.rules();
        this.plan = plan;

        plan.rotations()
                .keySet()
                .forEach(tail -> tailsByAirport
                        .computeIfAbsent(plan.endAirport(schedule, tail), code -> new ArrayList<>())
                        .add(tail));
    }

    /** The lines that change aircraft or have a problem, in order of their first departure. */
    public static List<Handover> of(Schedule schedule, Plan plan) {
        List<Rotation> lines = schedule.rotations().stream()
                .filter(rotation -> !rotation.later().isEmpty())
                .sorted(Comparator.comparing(rotation -> rotation.later().get(0).departure()))
                .toList();
        return lines.isEmpty() ? List.of() : new Handovers(schedule, plan).assign(lines);
    }

    private List<Handover> assign(List<Rotation> lines) {
        for (Rotation line : lines) {
            candidates(line)
                    .filter(tail -> isOwn(tail, line) && problem(tail, line).isEmpty())
                    .forEach(tail -> taken.put(tail, line));
        }
        withoutAircraft(lines).forEach(line -> augment(line, new HashSet<>()));
        for (Rotation line : withoutAircraft(lines)) {
            candidates(line)
                    .filter(tail -> !taken.containsKey(tail))
                    .min(Comparator.comparingInt(tail -> lateness(tail, line)))
                    .ifPresent(tail -> taken.put(tail, line));
        }
        Map<String, String> fliers = new HashMap<>();
        taken.forEach((tail, line) -> fliers.put(line.aircraft().name(), tail));
        SlotLedger slots = plan.bookedIn(rules.flownSlots().ledgerAfterHistory(), rules);
        // Lines that can keep their times have the first claim on slots.
        Map<Boolean, List<Rotation>> byPunctuality = lines.stream()
                .collect(Collectors.partitioningBy(
                        line -> Optional.ofNullable(fliers.get(line.aircraft().name()))
                                .filter(tail -> problem(tail, line).isEmpty())
                                .isPresent()));
        Map<String, Handover> handovers = new HashMap<>();
        Stream.of(true, false)
                .map(byPunctuality::get)
                .flatMap(List::stream)
                .forEachOrdered(line -> handovers.put(
                        line.aircraft().name(),
                        handover(line, fliers.get(line.aircraft().name()), slots)));
        return lines.stream()
                .map(line ->
                        Objects.requireNonNull(handovers.get(line.aircraft().name())))
                .filter(handover -> handover.changesAircraft() || handover.problem() != null)
                .toList();
    }

    /** Finds a line an aircraft, moving other lines if it must: an augmenting path of a bipartite matching. */
    private boolean augment(Rotation line, Set<String> tried) {
        List<String> suitable = candidates(line)
                .filter(tail -> problem(tail, line).isEmpty())
                .sorted(Comparator.comparing(taken::containsKey))
                .toList();
        for (String tail : suitable) {
            Rotation holder = taken.get(tail);
            if (tried.add(tail) && (holder == null || augment(holder, tried))) {
                taken.put(tail, line);
                return true;
            }
        }
        return false;
    }

    private List<Rotation> withoutAircraft(List<Rotation> lines) {
        Set<String> served =
                taken.values().stream().map(line -> line.aircraft().name()).collect(Collectors.toSet());
        return lines.stream()
                .filter(line -> !served.contains(line.aircraft().name()))
                .toList();
    }

    /** The aircraft that end where a line begins and may fly it, with its own first. */
    private Stream<String> candidates(Rotation line) {
        return tailsByAirport.getOrDefault(line.later().get(0).origin(), List.of()).stream()
                .filter(tail -> line.later().stream().allMatch(flight -> rules.isEqualSubstitute(tail, flight)))
                .sorted(Comparator.comparing(tail -> !isOwn(tail, line)));
    }

    private Handover handover(Rotation line, @Nullable String tail, SlotLedger slots) {
        Flight first = line.later().get(0);
        String subject =
                "%s %s–%s, which lands after the window,".formatted(first.name(), first.origin(), first.destination());
        Optional<String> problem =
                tail == null ? Optional.of("has no aircraft at " + first.origin()) : problem(tail, line);
        return new Handover(
                line.later(),
                tail == null ? List.of() : delays(tail, line, slots),
                tail,
                problem.map(text -> subject + " " + text).orElse(null));
    }

    private Optional<String> problem(String tail, Rotation line) {
        int lateness = lateness(tail, line);
        if (lateness > 0) {
            return Optional.of("cannot leave on time: %s is ready %s minutes too late".formatted(tail, lateness));
        }
        Optional<Flight> barred = line.later().stream()
                .filter(flight -> rules.flownSlots().of(flight).nextOpen(due(flight)) > due(flight))
                .findFirst();
        if (barred.isPresent()) {
            return Optional.of("begins a line of flights in which %s meets a closure or a curfew"
                    .formatted(barred.get().name()));
        }
        AircraftRules aircraft = rules.of(tail);
        boolean inService = line.later().stream()
                .allMatch(flight -> aircraft.isFree(
                        rules.departure(flight, 0), rules.arrival(flight, 0), AircraftRules.Repairs.ON_TIME));
        return inService
                        && (isOwn(tail, line)
                                || aircraft.laterChecks().stream()
                                        .allMatch(check -> CheckStops.isKept(
                                                rules,
                                                check,
                                                line.later().get(0).origin(),
                                                line.later())))
                ? Optional.empty()
                : Optional.of("begins a line of flights that clashes with a grounding or check of " + tail);
    }

    /** By how many minutes an aircraft misses a line's first departure, or 0. */
    private int lateness(String tail, Rotation line) {
        Flight first = line.later().get(0);
        List<Leg> legs = plan.legsOf(tail);
        Leg last = legs.isEmpty() ? null : legs.get(legs.size() - 1);
        int turned = last == null
                ? rules.firstReady(tail, first)
                : rules.readyAfter(tail, last.flight(), last.delay(), first);
        int due = due(first);
        return rules.of(tail)
                        .clearOfGroundings(Math.max(due, turned), first.blockMinutes(), AircraftRules.Repairs.ON_TIME)
                - due;
    }

    /** The aircraft's lateness, carried down the line. Each flight books its slots. */
    private List<Integer> delays(String tail, Rotation line, SlotLedger slots) {
        List<Flight> flights = line.later();
        List<Integer> delays = new ArrayList<>();
        int ready = due(flights.get(0)) + lateness(tail, line);
        for (int i = 0; i < flights.size(); i++) {
            Flight flight = flights.get(i);
            int departure = rules.firstFreeTime(tail, flight, Math.max(ready, due(flight)), slots);
            slots.book(rules.flownSlots().of(flight), departure);
            delays.add(departure - rules.departure(flight, 0));
            ready = departure
                    + flight.blockMinutes()
                    + (i + 1 < flights.size() ? rules.turn(tail, flight, flights.get(i + 1)) : 0);
        }
        return delays;
    }

    private int due(Flight flight) {
        return rules.departure(flight, rules.leastDelay(flight));
    }

    private static boolean isOwn(String tail, Rotation line) {
        return tail.equals(line.aircraft().name());
    }
}
