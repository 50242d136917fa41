package io.tailswap.internal.maths.search;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The final point of a search, and its history.
 *
 * @param replications the total number spent
 * @param trace the successive best points, the last of which is {@code point}; empty if no point was evaluated
 * @param iterations the number of iterations of each kind, such as {@code stage_1}
 */
public record SearchResult(
        double[] point,
        long replications,
        StopReason stopReason,
        List<Incumbent> trace,
        Map<String, Integer> iterations)
        implements Serializable {
    public SearchResult {
        trace = List.copyOf(trace);
        iterations = Collections.unmodifiableMap(new TreeMap<>(iterations));
    }

    /** The result of a search in which no variable can move. */
    public static SearchResult nothingToVary(double[] start) {
        return new SearchResult(start, 0, StopReason.NOTHING_TO_VARY, List.of(), Map.of());
    }

    /** Whether the method could not start, because the budget was too small or there were too many variables. */
    public boolean neverBegan() {
        return replications == 0 && stopReason != StopReason.NOTHING_TO_VARY;
    }
}
