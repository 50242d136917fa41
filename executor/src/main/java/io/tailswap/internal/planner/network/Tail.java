package io.tailswap.internal.planner.network;

import java.util.List;

/**
 * An aircraft as the network sees it.
 *
 * @param start the airport from which it sets out, no earlier than {@code ready}
 * @param end the airport at which the schedule leaves it
 * @param groundings those that begin inside the window
 */
public record Tail(int type, int start, int ready, int end, List<Grounded> groundings) {

    /** The minutes [from, to) in which it cannot fly. */
    public record Grounded(int from, int to) {}

    /** Whether the aircraft is airworthy throughout a flight. */
    public boolean isAirworthy(Arc flight) {
        return groundings.stream()
                .noneMatch(period -> flight.departure() < period.to() && period.from() < flight.arrival());
    }
}
