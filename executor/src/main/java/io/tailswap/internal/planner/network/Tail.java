package io.tailswap.internal.planner.network;

/**
 * An aircraft as the network sees it.
 *
 * @param aircraftClass which arcs it can take
 * @param endType the type as which it counts at the end: its own, or one that nobody needs if it is then still grounded
 * @param start the airport from which it sets out, no earlier than {@code ready}
 * @param readyForAny when it can leave on any flight. That is after {@code ready} if its first scheduled turn is short.
 * @param end the airport at which the schedule leaves it
 */
public record Tail(
        int aircraftClass, int type, int endType, int start, int ready, int readyForAny, int end, TailLimits limits) {
    public boolean coversEndPosition() {
        return endType == type;
    }
}
