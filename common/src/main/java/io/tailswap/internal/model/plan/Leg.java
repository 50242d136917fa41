package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import java.io.Serializable;

/**
 * A flight as a plan flies it.
 *
 * @param delay planned, in minutes
 */
public record Leg(Flight flight, int delay) implements Serializable {

    /** From planned departure to planned arrival. */
    public Period block() {
        return flight.delayedBy(delay);
    }
}
