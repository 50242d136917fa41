package io.tailswap.internal.simulator;

/** How much a simulation reports. The costs are the same either way. */
public enum Detail {
    /** {@link Output#COST} alone, as a search needs. */
    COST,
    /** Every {@link Output}, and the tallies behind {@link FlightOutcomes}. */
    FULL
}
