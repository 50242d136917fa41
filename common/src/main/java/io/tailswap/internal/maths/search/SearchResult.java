package io.tailswap.internal.maths.search;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where a search ended, and how it got there.
 *
 * @param replications spent in all
 * @param trace the successive best points, the last of which is {@code point}; empty if none was ever estimated
 * @param iterations how many the method made of each of its kinds, such as {@code stage_1}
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

    /** Whether there was something to vary, but too little budget or too many variables for the method to start. */
    public boolean neverBegan() {
        return replications == 0 && stopReason != StopReason.NOTHING_TO_VARY;
    }
}
