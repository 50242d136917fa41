package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.scenario.Flight;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a plan does with one open flight.
 *
 * @param aircraft the tail that flies it, or null if it is cancelled
 * @param delay planned, in minutes
 */
public record Assignment(@Nullable String aircraft, int delay) implements Serializable {
    public static final Assignment CANCELLED = new Assignment(null, 0);

    /** As in the schedule, or the plan in force. A flight that has no aircraft does not operate unless a plan gives it one. */
    public static Assignment asScheduled(Flight flight) {
        return flight.hasAircraft() ? new Assignment(flight.aircraft(), flight.issuedDelay()) : CANCELLED;
    }

    public boolean cancelled() {
        return aircraft == null;
    }

    /** Whether another aircraft than the scheduled one flies the flight. A cancellation is no exchange, nor is giving a flight its first aircraft. */
    public boolean exchanges(Flight flight) {
        return aircraft != null && flight.hasAircraft() && !aircraft.equals(flight.owner());
    }
}
