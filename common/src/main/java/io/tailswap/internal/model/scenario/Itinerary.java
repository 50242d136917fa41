package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Passengers who are booked on the same flights, in the same cabins.
 *
 * @param flights the names of flights or of other services, in order
 * @param cabins one for each flight
 * @param fare of one passenger
 * @param homeward whether this is the return half of a trip
 * @param haul null if it is to be estimated from the flying time
 */
public record Itinerary(
        String name,
        int passengers,
        List<String> flights,
        List<Cabin> cabins,
        double fare,
        boolean homeward,
        @Nullable Haul haul)
        implements Serializable {

    public Itinerary {
        flights = List.copyOf(flights);
        cabins = List.copyOf(cabins);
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
}
