package io.tailswap.internal.planner.network;

import java.util.Comparator;

/**
 * What a solution, or a part of one, adds up to.
 *
 * @param breaks missed checks and end positions
 * @param cost in the network's units
 */
public record Score(int breaks, long cost, int exchanges, int delay) {
    public static final Score ZERO = new Score(0, 0, 0, 0);

    /** Fewest breaks, then cheapest, then fewest exchanges, then least delay. */
    public static final Comparator<Score> PREFERENCE = Comparator.comparingInt(Score::breaks)
            .thenComparingLong(Score::cost)
            .thenComparingInt(Score::exchanges)
            .thenComparingInt(Score::delay);

    public Score plus(Score other) {
        return new Score(breaks + other.breaks, cost + other.cost, exchanges + other.exchanges, delay + other.delay);
    }

    /** Whether this is as good as the other in every respect. */
    public boolean covers(Score other) {
        return breaks <= other.breaks && cost <= other.cost && exchanges <= other.exchanges && delay <= other.delay;
    }
}
