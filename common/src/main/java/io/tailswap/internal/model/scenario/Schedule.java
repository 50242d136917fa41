package io.tailswap.internal.model.scenario;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A scenario indexed for planning: which flights are open, and where each aircraft starts.
 *
 * <p>A flight is open if it is due to leave at or after the window's start and to arrive by its end. Plans refer to open
 * flights by their position in {@link #openFlights()}.
 */
public final class Schedule {
    private final Scenario scenario;
    private final List<Flight> openFlights;
    private final Map<String, Integer> openIndex = new HashMap<>();
    private final Map<String, Rotation> rotations = new LinkedHashMap<>();
    private final Map<String, Airport> airports = new HashMap<>();
    private final Map<List<String>, Route> routes = new HashMap<>();
    private final Map<AirportHour, PrimaryDelay> primaryDelays = new HashMap<>();
    private final Map<String, Integer> givenDelays = new HashMap<>();
    private final Set<String> givenCancellations = new HashSet<>();

    private record AirportHour(String airport, int hour) {}

    /** Indexes a scenario in which every aircraft has a flight or an airport. */
    public Schedule(Scenario scenario) {
        this.scenario = scenario;
        scenario.airports().forEach(airport -> airports.put(airport.code(), airport));
        scenario.routes().forEach(route -> routes.put(List.of(route.origin(), route.destination()), route));
        scenario.primaryDelays()
                .forEach(delay -> primaryDelays.put(new AirportHour(delay.airport(), delay.hour()), delay));
        scenario.disruptions(Disruption.Delay.class)
                .forEach(delay -> givenDelays.merge(delay.flight(), delay.minutes(), Math::max));
        scenario.disruptions(Disruption.Cancellation.class).forEach(given -> givenCancellations.add(given.flight()));
        openFlights = scenario.flights().stream()
                .filter(flight -> !isHistory(flight) && !isLater(flight))
                .toList();
        openFlights.forEach(flight -> openIndex.put(flight.name(), openIndex.size()));

        Map<String, List<Flight>> byAircraft =
                scenario.flights().stream().collect(Collectors.groupingBy(Flight::aircraft));
        for (Aircraft aircraft : scenario.fleet()) {
            rotations.put(aircraft.name(), rotationOf(aircraft, byAircraft.getOrDefault(aircraft.name(), List.of())));
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    /** In order of scheduled departure, then name. */
    public List<Flight> openFlights() {
        return openFlights;
    }

    /** The position in {@link #openFlights()} of the flight with this name, if it is open. */
    public OptionalInt findOpen(String flight) {
        Integer index = openIndex.get(flight);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** The position of an open flight in {@link #openFlights()}. */
    public int indexOf(Flight flight) {
        return known(openIndex, flight.name());
    }

    /** The flights that operate but that no plan can change: history, and those that land after the window. */
    public List<Flight> fixedFlights() {
        return scenario.flights().stream()
                .filter(flight -> !openIndex.containsKey(flight.name()) && !isGivenCancelled(flight))
                .toList();
    }

    /** One for each aircraft, in the order of {@link Scenario#fleet()}. */
    public List<Rotation> rotations() {
        return List.copyOf(rotations.values());
    }

    public Rotation rotation(String aircraft) {
        return known(rotations, aircraft);
    }

    public Airport airport(String code) {
        return known(airports, code);
    }

    /** The flight's time in the air: its route's if the scenario has one, or else one derived from its block time. */
    public Route route(Flight flight) {
        Route given = routes.get(List.of(flight.origin(), flight.destination()));
        double taxi = airport(flight.origin()).taxiOut()
                + airport(flight.destination()).taxiIn();
        return given != null ? given : Route.fromBlockTime(flight, taxi);
    }

    /** The primary delays of the airport and hour at which a flight is due out, if the scenario has them. */
    public Optional<PrimaryDelay> primaryDelay(Flight flight) {
        int hour =
                flight.departure().atZone(airport(flight.origin()).timeZone()).getHour();
        return Optional.ofNullable(primaryDelays.get(new AirportHour(flight.origin(), hour)));
    }

    /** The delay that a disruption imposes on a flight, or 0. */
    public int givenDelay(Flight flight) {
        return givenDelays.getOrDefault(flight.name(), 0);
    }

    public boolean isGivenCancelled(Flight flight) {
        return givenCancellations.contains(flight.name());
    }

    /** When a fixed flight leaves and lands: by its actual times where known, or else by its given delay. */
    public Period expectedBlock(Flight flight) {
        Instant left = flight.actualDeparture();
        Period block = flight.delayedBy(
                left == null ? givenDelay(flight) : flight.delayedBy(0).minuteOf(left));
        Instant landed = flight.actualArrival();
        return landed == null ? block : new Period(block.from(), landed);
    }

    private boolean isHistory(Flight flight) {
        return flight.departure().isBefore(scenario.window().from());
    }

    private boolean isLater(Flight flight) {
        return flight.arrival().isAfter(scenario.window().to());
    }

    private Rotation rotationOf(Aircraft aircraft, List<Flight> flights) {
        List<Flight> history = flights.stream()
                .filter(flight -> isHistory(flight) && !isGivenCancelled(flight))
                .toList();
        List<Flight> open = flights.stream()
                .filter(flight -> openIndex.containsKey(flight.name()))
                .toList();
        if (!history.isEmpty()) {
            Flight last = history.get(history.size() - 1);
            return new Rotation(aircraft, history, open, last.destination(), expectedBlock(last));
        }
        String waitingAt =
                flights.isEmpty() ? aircraft.airport() : flights.get(0).origin();
        if (waitingAt == null) {
            throw new IllegalArgumentException(aircraft.name() + " has neither a flight nor an airport");
        }
        return new Rotation(aircraft, history, open, waitingAt, null);
    }

    private static <T> T known(Map<String, T> values, String name) {
        T value = values.get(name);
        if (value == null) {
            throw new IllegalArgumentException(name + " is not part of this schedule");
        }
        return value;
    }
}
