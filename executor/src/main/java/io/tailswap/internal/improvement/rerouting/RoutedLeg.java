package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.model.scenario.Flight;

/**
 * One leg as rerouting sees it. Airports and aircraft are numbered in the scenario's order, and times are minutes from the window's start.
 *
 * @param owner its scheduled aircraft, or {@link #NO_OWNER}
 * @param earliest its first planned departure, as {@code latest} is its last
 * @param lockedUntil its last departure that keeps any lock
 * @param barred the starts and ends, in turn, of the periods in which a closure or a curfew keeps it at the gate
 * @param mayCancel false if it must stay flown once it is
 * @param mayFly false if it is cancelled and must stay so
 */
record RoutedLeg(
        Flight flight,
        int origin,
        int destination,
        int owner,
        int scheduled,
        int block,
        int earliest,
        int latest,
        int lockedUntil,
        int[] barred,
        double cancellationCost,
        boolean mayCancel,
        boolean mayFly) {
    static final int NO_OWNER = -1;

    boolean isExchangeFor(int tail) {
        return owner != NO_OWNER && owner != tail;
    }

    /** The first time, from this one on, that is not barred. */
    int nextOpen(int from) {
        int time = from;
        for (int i = 0; i < barred.length; i += 2) {
            time = time >= barred[i] && time < barred[i + 1] ? barred[i + 1] : time;
        }
        return time;
    }

    /** The last time, up to this one, that is not barred. */
    int previousOpen(int until) {
        int time = until;
        for (int i = barred.length - 2; i >= 0; i -= 2) {
            time = time >= barred[i] && time < barred[i + 1] ? barred[i] - 1 : time;
        }
        return time;
    }
}
