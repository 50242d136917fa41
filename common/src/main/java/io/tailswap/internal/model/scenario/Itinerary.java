package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Passengers who are booked on the same flights, in the same cabins.
 *
 * @param flights the names of flights or of other services, in order
 * @param cabins one for each flight
 * @param fare of one passenger
 * @param homeward whether this is the return half of a trip
 * @param haul null if it is to be estimated from the flying time
 * @param promised the arrival that was booked, if a plan in force has moved them to these flights
 */
public record Itinerary(
        String name,
        int passengers,
        List<String> flights,
        List<Cabin> cabins,
        double fare,
        boolean homeward,
        @Nullable Haul haul,
        @Nullable Instant promised)
        implements Serializable {

    public Itinerary {
        flights = List.copyOf(flights);
        cabins = List.copyOf(cabins);
    }

    /** A journey as it was booked. */
    public Itinerary(
            String name,
            int passengers,
            List<String> flights,
            List<Cabin> cabins,
            double fare,
            boolean homeward,
            @Nullable Haul haul) {
        this(name, passengers, flights, cabins, fare, homeward, haul, null);
    }

    /** An outward journey in economy, with no fare. */
    public Itinerary(String name, int passengers, List<String> flights) {
        this(name, passengers, flights, Collections.nCopies(flights.size(), Cabin.ECONOMY), 0, false, null);
    }

    /** The passengers that some itineraries put on each flight, by its name. */
    public static Map<String, Integer> loads(List<Itinerary> itineraries) {
        Map<String, Integer> loads = new HashMap<>();
        itineraries.forEach(itinerary ->
                itinerary.flights().forEach(flight -> loads.merge(flight, itinerary.passengers(), Integer::sum)));
        return loads;
    }

    /** A scenario's itineraries, and then one for the passengers of each flight who are in none. They are taken to fly that flight alone. */
    public static List<Itinerary> allOf(Scenario scenario) {
        List<Itinerary> all = new ArrayList<>(scenario.bookings().itineraries());
        Map<String, Integer> listed = loads(all);
        Set<String> names = all.stream().map(Itinerary::name).collect(Collectors.toCollection(HashSet::new));
        for (Flight flight : scenario.flights()) {
            int others = flight.passengers() - listed.getOrDefault(flight.name(), 0);
            if (others > 0) {
                StringBuilder name = new StringBuilder(flight.name()).append("-local");
                while (!names.add(name.toString())) {
                    name.append('+');
                }
                all.add(new Itinerary(name.toString(), others, List.of(flight.name())));
            }
        }
        return all;
    }
}
