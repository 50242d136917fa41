package io.tailswap.internal.recovery.network;

/**
 * Something that one aircraft does or that is skipped: an open flight, a planned check, or standing at an end airport.
 *
 * @param owner the aircraft that the schedule gives it to
 * @param flight its position among the open flights, or {@link #NOT_A_FLIGHT}
 * @param binding whether only the owner can do it, and skipping it breaks a rule
 * @param skipCost in the network's units
 */
public record Task(int origin, int destination, int owner, int flight, boolean binding, long skipCost) {
    public static final int NOT_A_FLIGHT = -1;
}
