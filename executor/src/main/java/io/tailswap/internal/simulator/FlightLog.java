package io.tailswap.internal.simulator;

/** What happened to one flight in the latest run, in minutes. See {@link Output} for the meanings. */
final class FlightLog {
    private static final double ON_TIME_WITHIN = 15;

    double departureDelay;
    double arrivalDelay;
    double gateHolding;
    double groundQueueing;
    double airHolding;

    /** When it could have left, but for a hold and its primary delay. */
    double ready;

    DepartureCause departureCause = DepartureCause.FIXED_TIME;

    boolean isOnTime() {
        return arrivalDelay <= ON_TIME_WITHIN;
    }
}
