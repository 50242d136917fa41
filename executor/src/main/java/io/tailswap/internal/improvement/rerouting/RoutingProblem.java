package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.improvement.delays.DelayBounds;
import io.tailswap.internal.improvement.delays.TimingRule;
import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.FlightSlots;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The legs and aircraft of a plan by number, with the {@link RuleSet}'s answers about them at hand. Legs are numbered as in
 * {@link Plan#flights}. For one thread at a time.
 *
 * <p>A flight that competes for slots may move only within places that are reserved for it, so routes never conflict. A ferry
 * stays with its aircraft.
 */
final class RoutingProblem {
    /** A closure or a curfew that begins more than this many minutes after a flight's last planned time is left out. */
    private static final int HORIZON = 24 * 60;

    /** A closure that lasts longer is cut short, so that its end fits an {@code int} in ticks. */
    private static final int LONGEST_BAR = 20 * HORIZON;

    private final Schedule schedule;
    private final RuleSet rules;
    private final Plan start;
    private final PlannedLoads loads;
    private final RouteCrews crews;
    private final List<Rotation> fleet;
    private final RoutedLeg[] legs;
    private final int[] startAirports;
    private final AircraftRules[] aircraft;

    /** By aircraft, a number that it shares with those that can stand in for it at the end. */
    private final int[] endKinds;

    /** By tail and leg, filled as they are needed. */
    private final @Nullable Pairing[][] pairings;

    /**
     * One aircraft on one leg.
     *
     * @param cost of a ferry, a type swap or passengers left behind; infinite if it may not fly it
     * @param turn the least turn before it
     * @param shortTurn the least turn after {@code scheduledInbound}
     * @param scheduledInbound the leg that the schedule has before it, or -1
     * @param firstReady its earliest departure as the aircraft's first leg
     * @param firstTurn the least turn in that case
     * @param airportTurn the least turn that goes with the sampled ones
     */
    record Pairing(
            double cost,
            int turn,
            int shortTurn,
            int scheduledInbound,
            int firstReady,
            int firstTurn,
            int airportTurn) {
        int turnAfter(int inbound) {
            return inbound == scheduledInbound ? shortTurn : turn;
        }
    }

    RoutingProblem(Schedule schedule, Plan start) {
        this.schedule = schedule;
        this.start = start;
        rules = schedule.rules();
        fleet = schedule.rotations();
        loads = new PlannedLoads(schedule, start);
        crews = new RouteCrews(schedule, start);
        List<String> airports =
                schedule.scenario().airports().stream().map(Airport::code).toList();
        List<String> tails =
                schedule.scenario().fleet().stream().map(Aircraft::name).toList();
        List<Leg> competing = start.legs()
                .filter(leg -> rules.flownSlots().of(leg.flight()).isShared())
                .toList();
        Box reserved = DelayBounds.of(schedule, start, competing, TimingRule.ISSUABLE);
        Map<Flight, int[]> ranges = new HashMap<>();
        competing.forEach(leg -> ranges.put(
                leg.flight(),
                new int[] {(int) reserved.lower()[ranges.size()], (int) reserved.upper()[ranges.size()]}));
        legs = start.flights(schedule).stream()
                .map(flight -> legOf(flight, ranges.get(flight), airports, tails))
                .toArray(RoutedLeg[]::new);
        startAirports = fleet.stream()
                .mapToInt(rotation -> Collections.binarySearch(airports, rotation.startAirport()))
                .toArray();
        aircraft = tails.stream().map(rules::of).toArray(AircraftRules[]::new);
        boolean priced = rules.endPositions().isPriced();
        List<?> kindsByTail = schedule.scenario().fleet().stream()
                .map(one -> priced ? List.of(one.type(), one.layout()) : List.of(one.type()))
                .toList();
        List<?> kinds = kindsByTail.stream().distinct().toList();
        endKinds = IntStream.range(0, tails.size())
                .map(tail -> priced || aircraft[tail].coversEndPosition()
                        ? kinds.indexOf(kindsByTail.get(tail))
                        : kinds.size())
                .toArray();
        pairings = new Pairing[tails.size()][legs.length];
    }

    private RoutedLeg legOf(Flight flight, int @Nullable [] reserved, List<String> airports, List<String> tails) {
        int scheduled = rules.departure(flight, 0);
        FlightSlots slots = rules.flownSlots().of(flight);
        int earliest = Math.max(
                loads.readyFor(flight), scheduled + (reserved == null ? rules.leastDelay(flight) : reserved[0]));
        int latest = scheduled + (reserved == null ? rules.mostDelay(flight) : reserved[1]);
        boolean isBound = crews.isBound(start.positionOf(schedule, flight), flight);
        boolean isCancelled = start.assignmentOf(flight).cancelled();
        List<Integer> barred = new ArrayList<>();
        for (double time = slots.nextBarred(earliest);
                time < latest + HORIZON;
                time = slots.nextBarred(slots.nextOpen(time))) {
            barred.addAll(List.of((int) time, (int) Math.min(latest + LONGEST_BAR, slots.nextOpen(time))));
        }
        return new RoutedLeg(
                flight,
                Collections.binarySearch(airports, flight.origin()),
                Collections.binarySearch(airports, flight.destination()),
                flight.hasAircraft() ? Collections.binarySearch(tails, flight.owner()) : RoutedLeg.NO_OWNER,
                scheduled,
                flight.blockMinutes(),
                earliest,
                latest,
                (int) Math.min(Integer.MAX_VALUE, (long) scheduled + rules.lockedDelay(flight)),
                barred.stream().mapToInt(Integer::intValue).toArray(),
                (flight.isFerry() ? 0 : rules.costOfCancelling(flight)) + loads.costOfCancelling(flight),
                !isBound && !flight.isLocked(),
                !(isBound && isCancelled)
                        && !schedule.isGivenCancelled(flight)
                        && (reserved != null || !slots.isShared()));
    }

    Schedule schedule() {
        return schedule;
    }

    RouteCrews crews() {
        return crews;
    }

    int legCount() {
        return legs.length;
    }

    RoutedLeg leg(int leg) {
        return legs[leg];
    }

    int passengersCostedWith(int leg) {
        return rules.passengersCostedWith(legs[leg].flight());
    }

    int tails() {
        return fleet.size();
    }

    Rotation rotation(int tail) {
        return fleet.get(tail);
    }

    AircraftRules aircraft(int tail) {
        return aircraft[tail];
    }

    int startAirport(int tail) {
        return startAirports[tail];
    }

    int airportOf(AircraftRules.Check check) {
        return schedule.scenario().airports().indexOf(schedule.airport(check.airport()));
    }

    /** Where an aircraft stands after the first {@code stop} legs of a route. */
    int airportAt(int tail, int[] route, int stop) {
        return stop == 0 ? startAirports[tail] : legs[route[stop - 1]].destination();
    }

    /** What an aircraft is worth at the end of a route, as a number: its kind, its airport, and whether that misses its end airport. */
    long endPosition(int tail, int[] route) {
        return endPositionAt(tail, airportAt(tail, route, route.length));
    }

    long endPositionAt(int tail, int airport) {
        boolean missed = rules.endPositions().requiredAirport(tail).orElse(airport) != airport;
        return ((long) endKinds[tail] << Integer.SIZE) + 2L * airport + (missed ? 1 : 0);
    }

    Pairing pairing(int tail, int leg) {
        Pairing known = pairings[tail][leg];
        if (known == null) {
            known = pair(fleet.get(tail), legs[leg].flight());
            pairings[tail][leg] = known;
        }
        return known;
    }

    private Pairing pair(Rotation rotation, Flight flight) {
        String tail = rotation.aircraft().name();
        boolean own = tail.equals(flight.aircraft());
        // A lock that the start plan has had to break is counted with the other breaches.
        boolean allowed = tail.equals(start.assignmentOf(flight).aircraft())
                || (rules.mayFly(tail, flight)
                        && (own || !flight.isFerry())
                        && crews.allows(start.positionOf(schedule, flight), tail));
        int position = own ? rotation.open().indexOf(flight) : -1;
        Flight inbound = position > 0 ? rotation.open().get(position - 1) : null;
        Flight lastFlown = rotation.lastFlown();
        int turn = rules.turns().before(tail, flight);
        return new Pairing(
                allowed
                        ? rules.costOfAircraft(tail, flight) + loads.costOfSeats(tail, flight)
                        : Double.POSITIVE_INFINITY,
                turn,
                inbound == null ? turn : rules.turn(tail, inbound, flight),
                inbound == null ? -1 : schedule.indexOf(inbound),
                rules.firstReady(tail, flight),
                lastFlown == null ? turn : rules.turn(tail, lastFlown, flight),
                rules.turns().at(flight.origin()));
    }

    /** Whether some aircraft fill the same end positions on one set of routes as on another. Both sets go by place in {@code tails}. */
    boolean endAlike(int[] tails, IntFunction<int[]> one, IntFunction<int[]> other) {
        return Arrays.equals(endPositions(tails, one), endPositions(tails, other));
    }

    private long[] endPositions(int[] tails, IntFunction<int[]> routes) {
        long[] ends = new long[tails.length];
        Arrays.setAll(ends, place -> endPosition(tails[place], routes.apply(place)));
        Arrays.sort(ends);
        return ends;
    }

    int exchangesIn(int tail, int[] route) {
        int count = 0;
        for (int leg : route) {
            count += legs[leg].isExchangeFor(tail) ? 1 : 0;
        }
        return count;
    }

    int[][] startRoutes() {
        return routesOf(start);
    }

    /** By tail, the legs of a plan that has the start plan's ferries. */
    int[][] routesOf(Plan plan) {
        return plan.rotations().values().stream()
                .map(rotation -> rotation.stream()
                        .mapToInt(leg -> start.positionOf(schedule, leg.flight()))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The plan with these routes, at the times that suit the sampled days. An illegal route keeps the start plan's times. */
    Plan planOf(int[][] routes, RouteCosts costs) {
        Map<String, List<Leg>> rotations = new HashMap<>();
        BitSet flown = new BitSet();
        for (int tail = 0; tail < routes.length; tail++) {
            int[] departures = costs.departuresOf(tail, routes[tail]);
            List<Leg> rotation = new ArrayList<>();
            for (int stop = 0; stop < routes[tail].length; stop++) {
                RoutedLeg leg = legs[routes[tail][stop]];
                flown.set(routes[tail][stop]);
                rotation.add(new Leg(
                        leg.flight(),
                        departures == null
                                ? start.assignmentOf(leg.flight()).delay()
                                : departures[stop] - leg.scheduled()));
            }
            rotations.put(fleet.get(tail).aircraft().name(), rotation);
        }
        return new Plan(
                        rotations,
                        schedule.openFlights().stream()
                                .filter(flight -> !flown.get(schedule.indexOf(flight)))
                                .toList())
                .carrying(start);
    }
}
