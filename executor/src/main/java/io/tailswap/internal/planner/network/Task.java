package io.tailswap.internal.planner.network;

/**
 * Something that one aircraft does or that is skipped.
 *
 * @param owner the aircraft that the schedule gives it to, or {@link #NOBODY}
 * @param flight its position among the open flights, if it is one
 * @param followsHistory whether its owner can do it from {@link Tail#ready()} on, and not just from {@link Tail#readyForAny()}
 * @param skipCost in the network's units
 * @param lockedDelay the longest delay that keeps its lock, or {@link #UNLOCKED}
 */
public record Task(
        Kind kind,
        int origin,
        int destination,
        int owner,
        int flight,
        boolean followsHistory,
        long skipCost,
        int lockedDelay) {
    /** The owner of a ferry, and of a flight that the schedule gives no aircraft. */
    public static final int NOBODY = -1;

    public static final int UNLOCKED = Integer.MAX_VALUE;

    /** What can be done with a task. */
    public enum Kind {
        /** Any suitable aircraft may fly it, or it may be cancelled. */
        FLIGHT,
        /** Its owner must fly it. */
        HELD_FLIGHT,

        /** An empty flight on one route, at any time. Skipping it is free. */
        FERRY,
        /** A planned check, or standing at an end airport. Only its owner can, and skipping it breaks a rule. */
        STAY
    }

    /** Whether it moves the aircraft. */
    public boolean isFlight() {
        return kind != Kind.STAY;
    }

    /** Whether only the owner can do it. */
    public boolean binding() {
        return kind != Kind.FLIGHT && kind != Kind.FERRY;
    }

    public boolean hasOwner() {
        return owner != NOBODY;
    }

    /** Whether it counts as an exchange if this aircraft does it. */
    public boolean isExchangeFor(int tail) {
        return hasOwner() && owner != tail;
    }

    public boolean isLocked() {
        return lockedDelay != UNLOCKED;
    }

    /** A lock holds both the aircraft and the time, so cancelling breaks it twice. */
    public int breaksIfSkipped() {
        return kind == Kind.STAY ? 1 : isLocked() ? 2 : 0;
    }

    int breaksIfDone(Arc arc, boolean exchanged) {
        return (arc.delay() > lockedDelay ? 1 : 0) + (exchanged && isLocked() ? 1 : 0);
    }
}
