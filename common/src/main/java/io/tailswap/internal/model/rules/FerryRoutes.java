package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Route;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The routes on which an empty aircraft can be sent: those for which the scenario gives a time, in either direction. */
public final class FerryRoutes {
    private static final String EXTRA = "EXTRA";

    // The minutes before and after a flight's departure in which an added one on its route would replace it.
    private static final int BEFORE = 30;
    private static final int AFTER = 360;

    /** By route, the departures of the flights that the scenario cancels. */
    private final Map<List<String>, List<Integer>> cancelled = new HashMap<>();

    private final Map<List<String>, FerryRoute> routes = new LinkedHashMap<>();
    private final Period window;

    /** The names of the flights that a plan in force has added. */
    private final Set<String> taken;

    /** One direction, with its block time in minutes. */
    public record FerryRoute(String origin, String destination, int block) {}

    FerryRoutes(Schedule schedule) {
        Scenario scenario = schedule.scenario();
        window = scenario.window();
        taken = scenario.flights().stream()
                .filter(Flight::isAddedInForce)
                .map(Flight::name)
                .collect(Collectors.toSet());
        Set<String> known = scenario.airports().stream().map(Airport::code).collect(Collectors.toSet());
        scenario.sectors().stream()
                .filter(sector -> known.contains(sector.origin()) && known.contains(sector.destination()))
                .forEach(sector -> add(sector.origin(), sector.destination(), sector.block()));
        scenario.flights().stream()
                .collect(Collectors.groupingBy(
                        flight -> List.of(flight.origin(), flight.destination()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((ends, flights) -> add(
                        ends.get(0),
                        ends.get(1),
                        flights.stream().mapToInt(Flight::blockMinutes).sorted().toArray()[flights.size() / 2]));
        for (Route route : scenario.routes()) {
            if (known.contains(route.origin()) && known.contains(route.destination())) {
                double taxi = schedule.airport(route.origin()).taxiOut()
                        + schedule.airport(route.destination()).taxiIn();
                add(route.origin(), route.destination(), (int) Math.ceil(route.median() + taxi));
            }
        }
        all().forEach(route -> add(route.destination(), route.origin(), route.block()));
        scenario.flights().stream()
                .filter(schedule::isGivenCancelled)
                .forEach(flight -> cancelled
                        .computeIfAbsent(List.of(flight.origin(), flight.destination()), ends -> new ArrayList<>())
                        .add(window.minuteOf(flight.departure())));
    }

    public List<FerryRoute> all() {
        return List.copyOf(routes.values());
    }

    public Optional<FerryRoute> between(String origin, String destination) {
        return Optional.ofNullable(routes.get(List.of(origin, destination)));
    }

    /**
     * A ferry that leaves at this minute of the window.
     *
     * @param number from 1, among this aircraft's ferries on this route. The name depends on nothing else, so that a ferry has the same random numbers in every plan.
     */
    public Flight flight(FerryRoute route, String tail, int departure, int number) {
        return added("FERRY", route, tail, departure, number);
    }

    /** The same for a flight that carries rebooked passengers. */
    public Flight extraFlight(FerryRoute route, String tail, int departure, int number) {
        return added(EXTRA, route, tail, departure, number);
    }

    /** Whether an added flight that leaves at this time is near enough to another on its route to replace it. */
    public static boolean isAboutTheTimeOf(int otherDeparture, int departure) {
        return departure >= otherDeparture - BEFORE && departure <= otherDeparture + AFTER;
    }

    /** Whether an added flight that leaves at this time would replace one that the scenario cancels. */
    boolean replacesGivenCancellation(Flight added, int departure) {
        for (int other : cancelled.getOrDefault(List.of(added.origin(), added.destination()), List.of())) {
            if (isAboutTheTimeOf(other, departure)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a flight has the name of an {@link #extraFlight}. */
    public static boolean isNamedExtra(Flight flight) {
        return flight.name().startsWith(EXTRA + "-");
    }

    private Flight added(String kind, FerryRoute route, String tail, int departure, int number) {
        String stem = String.join("-", kind, tail, route.origin(), route.destination());
        String name = IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> count > 1 ? stem + "-" + count : stem)
                .filter(candidate -> !taken.contains(candidate))
                .skip(number - 1L)
                .findFirst()
                .orElseThrow();
        return Flight.ferry(
                name,
                route.origin(),
                route.destination(),
                new Period(window.at(departure), window.at(departure + route.block())),
                tail);
    }

    private void add(String origin, String destination, int block) {
        if (!origin.equals(destination)) {
            routes.putIfAbsent(List.of(origin, destination), new FerryRoute(origin, destination, block));
        }
    }
}
