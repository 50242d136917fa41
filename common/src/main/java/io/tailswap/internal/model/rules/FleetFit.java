package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Which flights each aircraft is fit for, by its type, its range and its seats. */
public final class FleetFit {
    /** Any airliner is taken to manage a flight of this many minutes. */
    private static final int SHORT_HAUL = 150;

    /** A type is taken to manage this multiple of its longest scheduled flight. */
    private static final int RANGE_FACTOR = 2;

    /** A type whose seats are not given is taken to hold at most this multiple of its largest scheduled load. */
    private static final double LOAD_FACTOR = 1.5;

    private final boolean typeSwaps;
    private final Map<String, Aircraft> fleet = new HashMap<>();
    private final Map<String, AircraftClass> classes = new HashMap<>();
    private final Map<String, Integer> largestLoads = new HashMap<>();

    FleetFit(Scenario scenario) {
        typeSwaps = scenario.recovery().remedies().typeSwaps();
        scenario.fleet().forEach(aircraft -> fleet.put(aircraft.name(), aircraft));
        Map<String, Integer> longestByType = new HashMap<>();
        Map<String, Integer> longestByTail = new HashMap<>();
        NavigableMap<Integer, Integer> longestBySeats = new TreeMap<>();
        for (Flight flight : scenario.flights()) {
            largestLoads.merge(typeOf(flight), flight.passengers(), Math::max);
            longestByType.merge(typeOf(flight), flight.blockMinutes(), Math::max);
            longestByTail.merge(flight.aircraft(), flight.blockMinutes(), Math::max);
            scheduledSeats(flight).ifPresent(seats -> longestBySeats.merge(seats, flight.blockMinutes(), Math::max));
        }
        int largestLoad = largestLoads.values().stream().reduce(0, Math::max);
        for (Aircraft aircraft : scenario.fleet()) {
            Aircraft.Limits limits = aircraft.limits();
            int ofSmallerAircraft =
                    longestBySeats.headMap(Objects.requireNonNullElse(limits.seats(), -1), true).values().stream()
                            .reduce(0, Math::max);
            int assumed = Math.max(
                    Math.max(SHORT_HAUL, ofSmallerAircraft),
                    RANGE_FACTOR * longestByType.getOrDefault(aircraft.type(), 0));
            classes.put(
                    aircraft.name(),
                    new AircraftClass(
                            aircraft.type(),
                            limits.seats() == null ? null : Integer.valueOf(Math.min(largestLoad, limits.seats())),
                            limits.minTurn(),
                            Math.max(
                                    Objects.requireNonNullElse(limits.maxBlock(), assumed),
                                    longestByTail.getOrDefault(aircraft.name(), 0))));
        }
    }

    public AircraftClass classOf(String tail) {
        return Objects.requireNonNull(classes.get(tail), tail);
    }

    /** The type that the schedule gives a flight. */
    public String typeOf(Flight flight) {
        return flight.hasAircraft()
                ? aircraft(flight.aircraft()).type()
                : Objects.requireNonNullElse(flight.terms().type(), Aircraft.DEFAULT_TYPE);
    }

    /** Whether the aircraft of this one's class may fly a flight, but for bans and locks. */
    public boolean suits(String tail, Flight flight) {
        return reaches(tail, flight) && (!changesType(tail, flight) || (typeSwaps && isLargeEnough(tail, flight)));
    }

    /** Whether a flight is within an aircraft's range. */
    public boolean reaches(String tail, Flight flight) {
        return flight.blockMinutes() <= classOf(tail).maxBlock();
    }

    /** Whether flying a flight with this aircraft is a type swap. */
    public boolean changesType(String tail, Flight flight) {
        return !flight.isFerry() && !typeOf(flight).equals(aircraft(tail).type());
    }

    /** The passengers who have a seat on the scheduled aircraft, and none on this one. */
    public int leftBehind(String tail, Flight flight) {
        int seated = Math.min(flight.passengers(), scheduledSeats(flight).orElse(flight.passengers()));
        return Math.max(0, seated - Objects.requireNonNullElse(classOf(tail).seats(), seated));
    }

    /** With its seats given, any aircraft is: those who find no seat are paid for. */
    private boolean isLargeEnough(String tail, Flight flight) {
        Aircraft aircraft = aircraft(tail);
        Integer largestLoad = largestLoads.get(aircraft.type());
        return aircraft.limits().seats() != null
                || largestLoad == null
                || flight.passengers() <= LOAD_FACTOR * largestLoad;
    }

    private Optional<Integer> scheduledSeats(Flight flight) {
        return flight.hasAircraft()
                ? Optional.ofNullable(aircraft(flight.aircraft()).limits().seats())
                : Optional.empty();
    }

    private Aircraft aircraft(String tail) {
        return Objects.requireNonNull(fleet.get(tail), tail);
    }
}
