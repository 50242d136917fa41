package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.DutyLimit;
import org.jspecify.annotations.Nullable;

/**
 * A crew between two legs.
 *
 * @param landed when its last leg arrives, or else when it reports
 * @param last null if it has had no leg
 * @param report when its present duty began
 * @param flights that it has flown in that duty, in {@code flying} minutes
 */
public record DutyState(
        int airport, int landed, @Nullable CrewLeg last, int report, DutyLimit limit, int flights, int flying) {

    /** The last arrival that the table allows this duty, with the flights that it has so far. */
    public int periodEnd() {
        return report + limit.period(flights);
    }

    int excessFlying() {
        return limit.maxFlying() == null ? 0 : flying - limit.maxFlying();
    }

    int excessFlights() {
        return limit.maxFlights() == null ? 0 : flights - limit.maxFlights();
    }
}
