package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.FerryRoutes;
import io.tailswap.internal.model.rules.PassengerRules;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The flights that can be flown, and the {@link RuleSet}'s answers about them, cached. For one thread at a time. */
final class FlightOptions {

    private static final int CACHE_BITS = 17;

    private final Schedule schedule;
    private final RuleSet rules;
    private final List<String> tails;
    private final List<AircraftRules> aircraft;
    private final int[][] seats;
    private final int[] startAirports;
    private final int[][] tailsOfType;
    private final List<FlightOption> open = new ArrayList<>();
    private final double[] cancellationCosts;
    private final List<List<FlightOption>> openByOrigin;
    private final List<List<FlightOption>> openByTail;
    private final Map<Long, List<FlightOption>> openByRoute = new HashMap<>();
    private final Map<Long, Optional<FlightOption>> addedByRoute = new HashMap<>();

    // A direct-mapped cache, by option and aircraft.
    private final long[] cachedKeys = new long[1 << CACHE_BITS];
    private final boolean[] cachedPermissions = new boolean[1 << CACHE_BITS];
    private final double[] cachedCosts = new double[1 << CACHE_BITS];
    private final int[] cachedTurns = new int[1 << CACHE_BITS];

    /** The options of a day, given by how much the weather is expected to delay the arrival of some flights. */
    FlightOptions(Schedule schedule, Map<Flight, Integer> weatherDelays) {
        this.schedule = schedule;
        rules = schedule.rules();
        List<Aircraft> fleet = schedule.scenario().fleet();
        tails = fleet.stream().map(Aircraft::name).toList();
        aircraft = tails.stream().map(rules::of).toList();
        seats = tails.stream().map(rules.passengers()::seatsOf).toArray(int[][]::new);
        startAirports = schedule.rotations().stream()
                .map(Rotation::startAirport)
                .mapToInt(schedule::airportNumber)
                .toArray();
        Map<String, int[]> byType = new HashMap<>();
        tailsOfType = fleet.stream()
                .map(one -> byType.computeIfAbsent(
                        one.type(),
                        type -> IntStream.range(0, fleet.size())
                                .filter(tail -> fleet.get(tail).type().equals(type))
                                .toArray()))
                .toArray(int[][]::new);
        openByOrigin = Stream.<List<FlightOption>>generate(ArrayList::new)
                .limit(airports())
                .toList();
        openByTail = Stream.<List<FlightOption>>generate(ArrayList::new)
                .limit(tails.size())
                .toList();
        schedule.openFlights().forEach(flight -> addOpen(flight, weatherDelays.getOrDefault(flight, 0)));
        cancellationCosts = schedule.openFlights().stream()
                .mapToDouble(rules::costOfCancelling)
                .toArray();
        Arrays.fill(cachedKeys, -1);
    }

    Schedule schedule() {
        return schedule;
    }

    int airports() {
        return schedule.scenario().airports().size();
    }

    int fleetSize() {
        return tails.size();
    }

    String nameOf(int tail) {
        return tails.get(tail);
    }

    AircraftRules rulesOf(int tail) {
        return aircraft.get(tail);
    }

    int seatCount(int tail) {
        return IntStream.of(seats[tail]).sum();
    }

    int startAirport(int tail) {
        return startAirports[tail];
    }

    /** The aircraft of this one's type, itself among them. */
    int[] tailsLike(int tail) {
        return tailsOfType[tail];
    }

    /** By leg. */
    List<FlightOption> open() {
        return open;
    }

    /** The open flights that the schedule gives an aircraft, and that can be flown, in order. */
    List<FlightOption> scheduledFor(int tail) {
        return openByTail.get(tail);
    }

    /** The open flights from an airport that can be flown, in order of time. */
    List<FlightOption> openFrom(int origin) {
        return openByOrigin.get(origin);
    }

    List<FlightOption> openBetween(int origin, int destination) {
        return openByRoute.getOrDefault(routeKey(origin, destination), List.of());
    }

    /** The option of adding flights on a route, if the scenario allows that. */
    Optional<FlightOption> added(int origin, int destination) {
        long key = routeKey(origin, destination);
        if (!addedByRoute.containsKey(key)) {
            addedByRoute.put(
                    key,
                    routeBetween(origin, destination)
                            .filter(route -> rules.remedies().addsFlights())
                            .map(this::addedOn));
        }
        return addedByRoute.getOrDefault(key, Optional.empty());
    }

    Optional<FerryRoutes.FerryRoute> routeBetween(int origin, int destination) {
        List<Airport> airports = schedule.scenario().airports();
        return rules.ferryRoutes()
                .between(airports.get(origin).code(), airports.get(destination).code());
    }

    boolean mayFly(int tail, FlightOption option) {
        return cachedPermissions[entryFor(tail, option)];
    }

    /** What a flight costs, but for its passengers, if this aircraft flies it then or if it has {@link FleetState#NO_TAIL}. */
    double costOf(FlightOption option, int tail, int departure) {
        if (tail == FleetState.NO_TAIL) {
            return option.isAdded() ? 0 : cancellationCosts[option.number()];
        }
        return cachedCosts[entryFor(tail, option)] + rules.costOfDelay(option.flight(), departure - option.scheduled());
    }

    /** The locks that break if this aircraft flies a flight then, or if it has {@link FleetState#NO_TAIL}. */
    int locksBroken(FlightOption option, int tail, int departure) {
        if (!option.flight().isLocked()) {
            return 0;
        }
        boolean keepsTime =
                tail != FleetState.NO_TAIL && departure - option.scheduled() <= rules.lockedDelay(option.flight());
        return (keepsTime ? 0 : 1) + (tail == option.scheduledTail() ? 0 : 1);
    }

    int firstReady(int tail, FlightOption first) {
        return rules.firstReady(tails.get(tail), first.flight());
    }

    int turn(int tail, FlightOption inbound, FlightOption outbound) {
        return outbound.turnVaries()
                ? rules.turn(tails.get(tail), inbound.flight(), outbound.flight())
                : cachedTurns[entryFor(tail, outbound)];
    }

    int[] seatsOn(int tail, FlightOption option, int departure) {
        return option.isAdded() ? rules.seatsOn(tails.get(tail), option.flight(), departure) : seats[tail];
    }

    private void addOpen(Flight flight, int weatherDelay) {
        int scheduled = rules.departure(flight, 0);
        int most = schedule.isGivenCancelled(flight) ? -1 : rules.mostDelay(flight);
        PassengerRules.BoardableLeg leg = rules.passengers().legs().get(open.size());
        FlightOption option = new FlightOption(
                open.size(),
                flight,
                leg.origin(),
                leg.destination(),
                flight.blockMinutes(),
                flight.hasAircraft() ? Collections.binarySearch(tails, flight.owner()) : FleetState.NO_TAIL,
                scheduled,
                scheduled + rules.leastDelay(flight),
                scheduled + most,
                rules.arrival(flight, weatherDelay),
                rules.flownSlots().of(flight),
                leg.haul(),
                rules.turnDependsOnInbound(flight));
        open.add(option);
        if (option.earliest() <= option.latest()) {
            openByOrigin.get(option.origin()).add(option);
            if (flight.hasAircraft()) {
                openByTail.get(option.scheduledTail()).add(option);
            }
            openByRoute
                    .computeIfAbsent(routeKey(option.origin(), option.destination()), key -> new ArrayList<>())
                    .add(option);
        }
    }

    private FlightOption addedOn(FerryRoutes.FerryRoute route) {
        Flight flight = rules.ferryRoutes().flight(route, Flight.NO_AIRCRAFT, 0, 1);
        return new FlightOption(
                open.size() + addedByRoute.size(),
                flight,
                schedule.airportNumber(route.origin()),
                schedule.airportNumber(route.destination()),
                route.block(),
                FleetState.NO_TAIL,
                0,
                0,
                schedule.scenario().window().minutes() - route.block(),
                0,
                rules.flownSlots().of(flight),
                rules.passengers().haulOf(route.origin(), route.destination(), route.block()),
                false);
    }

    private int entryFor(int tail, FlightOption option) {
        long key = (long) option.number() * tails.size() + tail;
        int entry = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
        if (cachedKeys[entry] != key) {
            String name = tails.get(tail);
            cachedKeys[entry] = key;
            cachedPermissions[entry] = rules.mayFly(name, option.flight());
            cachedCosts[entry] = rules.costOfAircraft(name, option.flight());
            cachedTurns[entry] = rules.turns().before(name, option.flight());
        }
        return entry;
    }

    private long routeKey(int origin, int destination) {
        return (long) origin * airports() + destination;
    }
}
