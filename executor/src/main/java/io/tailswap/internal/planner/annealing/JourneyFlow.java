package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.rules.PassengerGroup;

/** Passengers of one group on one journey, in a solution that may split a passenger. */
final class JourneyFlow {

    final PassengerGroup group;
    final int[] journey;

    /** Of each passenger. */
    final double cost;

    double passengers;

    JourneyFlow(PassengerGroup group, int[] journey, double cost, double passengers) {
        this.group = group;
        this.journey = journey;
        this.cost = cost;
        this.passengers = passengers;
    }
}
