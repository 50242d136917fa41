package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.rules.FlightSlots;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Haul;

/**
 * A flight that a plan can fly: an open one, or any number of added ones on one route. Times are minutes from the window's
 * start, and airports and aircraft are numbered in the scenario's order.
 *
 * @param number unique among the options of one {@link FlightOptions}. An open flight's is its leg.
 * @param scheduledTail {@link FleetState#NO_TAIL} if it has none
 * @param earliest its first possible departure
 * @param latest its last one
 * @param weatherArrival the earliest that the weather is expected to let it arrive
 */
record FlightOption(
        int number,
        Flight flight,
        int origin,
        int destination,
        int block,
        int scheduledTail,
        int scheduled,
        int earliest,
        int latest,
        int weatherArrival,
        FlightSlots slots,
        Haul haul,
        boolean turnVaries) {

    boolean isAdded() {
        return flight.isFerry();
    }

    boolean isExchangedTo(int tail) {
        return tail != FleetState.NO_TAIL && scheduledTail != FleetState.NO_TAIL && tail != scheduledTail;
    }
}
