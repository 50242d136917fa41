package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;

/**
 * An open flight as a plan flies it.
 *
 * @param index its position among the schedule's open flights
 */
public record Leg(int index, Flight flight, int delay) {

    /** From planned departure to planned arrival. */
    public Period block() {
        return flight.delayedBy(delay);
    }
}
