package io.tailswap.internal.planner.network;

/**
 * Something that one aircraft does or that is skipped.
 *
 * @param owner the aircraft that the schedule gives it to
 * @param flight its position among the open flights, if it is one
 * @param followsHistory whether its owner can do it from {@link Tail#ready()} on, and not just from {@link Tail#readyForAny()}
 * @param skipCost in the network's units
 */
public record Task(
        Kind kind, int origin, int destination, int owner, int flight, boolean followsHistory, long skipCost) {

    /** What can be done with a task. */
    public enum Kind {
        /** Any aircraft of the type may fly it, or it may be cancelled. */
        FLIGHT,
        /** Its owner must fly it. */
        HELD_FLIGHT,
        /** A planned check, or standing at an end airport. Only its owner can, and skipping it breaks a rule. */
        STAY
    }

    public boolean isFlight() {
        return kind != Kind.STAY;
    }

    /** Whether only the owner can do it. */
    public boolean binding() {
        return kind != Kind.FLIGHT;
    }
}
