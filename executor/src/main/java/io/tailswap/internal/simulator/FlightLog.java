package io.tailswap.internal.simulator;

/** What happened to one flight in the latest run, in minutes. See {@link Output} for the meanings. */
final class FlightLog {
    /** Times that differ by less than this many minutes are equal, so that rounding errors cannot cross a threshold. */
    static final double ROUNDING = 1e-6;

    private static final double ON_TIME_WITHIN = 15;

    double departureDelay;
    double arrivalDelay;

    /** When it left the gate, or was cancelled. */
    double decidedAt;

    /** When it reached the gate. */
    double arrival;

    double gateHolding;
    double groundQueueing;
    double airHolding;

    /** When it could have left, but for a hold and its primary delay. */
    double ready;

    /** The least delay with which it could have left: for its aircraft, and for any closure or curfew that held it. */
    double leastDelay;

    /** Whether it joined the take-off queue during a closure, so that its delay runs until the reopening. */
    boolean joinedClosedQueue;

    /** Whether it was cancelled on the day, for want of a crew or of its aircraft. It then has its planned times. */
    boolean cancelled;

    /** The leg that brought the crew that it waited for, if that is its {@link #departureCause}. */
    int crewInbound;

    DepartureCause departureCause = DepartureCause.FIXED_TIME;

    boolean isOnTime() {
        return arrivalDelay <= ON_TIME_WITHIN;
    }

    /** The arrival delay to hold against a threshold of compensation. */
    double compensatedArrivalDelay() {
        return arrivalDelay + ROUNDING;
    }
}
