package io.tailswap.internal.planner.network;

import io.tailswap.internal.model.rules.AircraftRules;
import java.util.List;

/**
 * An aircraft as the network sees it.
 *
 * @param endType the type as which it counts at the end: its own, or one that nobody needs if it is then still grounded
 * @param start the airport from which it sets out, no earlier than {@code ready}
 * @param readyForAny when it can leave on any flight. That is after {@code ready} if its first scheduled turn is short.
 * @param end the airport at which the schedule leaves it
 * @param groundings those that begin inside the window
 */
public record Tail(
        int type, int endType, int start, int ready, int readyForAny, int end, List<AircraftRules.Outage> groundings) {

    /** Whether the aircraft is airworthy throughout a flight. */
    public boolean isAirworthy(Arc flight) {
        return groundings.stream().noneMatch(outage -> outage.overlaps(flight.departure(), flight.arrival()));
    }

    public boolean coversEndPosition() {
        return endType == type;
    }
}
