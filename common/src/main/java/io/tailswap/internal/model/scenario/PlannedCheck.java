package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Maintenance for which an aircraft must stand at an airport throughout a period.
 *
 * @param maxFlying the most block minutes of all its flights before the check, past ones included; null for no limit
 */
public record PlannedCheck(
        String aircraft,
        String airport,
        Period period,
        @Nullable Integer maxFlying) implements Serializable {

    /** A check with no limit on the flying before it. */
    public PlannedCheck(String aircraft, String airport, Period period) {
        this(aircraft, airport, period, null);
    }
}
