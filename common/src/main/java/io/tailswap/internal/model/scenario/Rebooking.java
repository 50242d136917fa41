package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.util.List;

/**
 * Passengers of one itinerary whom a plan moves.
 *
 * @param flights the names of their flights from the window's start on; none if they are given up
 * @param cabins one for each flight
 */
public record Rebooking(String itinerary, int passengers, List<String> flights, List<Cabin> cabins)
        implements Serializable {

    public Rebooking {
        flights = List.copyOf(flights);
        cabins = List.copyOf(cabins);
    }

    public boolean isGivenUp() {
        return flights.isEmpty();
    }
}
