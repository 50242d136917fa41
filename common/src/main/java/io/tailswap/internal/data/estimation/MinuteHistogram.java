package io.tailswap.internal.data.estimation;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Counts of a time that was recorded in whole minutes. Minute m stands for the interval from m - 0.5 to m + 0.5. */
public final class MinuteHistogram {
    static final MinuteHistogram EMPTY = new MinuteHistogram(new TreeMap<>());

    private final NavigableMap<Integer, Double> counts;
    private final double total;

    private MinuteHistogram(NavigableMap<Integer, Double> counts) {
        this.counts = counts;
        total = counts.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Builds a histogram from positive counts by minute. */
    static MinuteHistogram of(Map<Integer, ? extends Number> counts) {
        NavigableMap<Integer, Double> sorted = new TreeMap<>();
        counts.forEach((minute, count) -> sorted.put(minute, count.doubleValue()));
        return new MinuteHistogram(sorted);
    }

    public double total() {
        return total;
    }

    public boolean isEmpty() {
        return counts.isEmpty();
    }

    public double count(int minute) {
        return counts.getOrDefault(minute, 0.0);
    }

    /** The first minute at which the cumulative count reaches this share. The histogram must not be empty. */
    public int quantile(double share) {
        double counted = 0;
        for (Map.Entry<Integer, Double> bin : counts.entrySet()) {
            counted += bin.getValue();
            if (counted >= share * total) {
                return bin.getKey();
            }
        }
        return counts.lastKey();
    }

    /** The quantile if each count is spread evenly over its minute. */
    double smoothQuantile(double share) {
        int minute = quantile(share);
        double before = between(Integer.MIN_VALUE, minute - 1).total();
        return minute - 0.5 + (share * total - before) / count(minute);
    }

    /** The standard error of a quantile: half the span of the order statistics one binomial deviation either side. */
    double quantileError(double share) {
        double deviation = Math.sqrt(share * (1 - share) / total);
        return (smoothQuantile(Math.min(1, share + deviation)) - smoothQuantile(Math.max(0, share - deviation))) / 2;
    }

    /** The minutes that have a count, in order. */
    int[] minutes() {
        return counts.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Both ends are included. */
    MinuteHistogram between(int first, int last) {
        return new MinuteHistogram(new TreeMap<>(counts.subMap(first, true, last, true)));
    }

    MinuteHistogram shifted(int minutes) {
        NavigableMap<Integer, Double> moved = new TreeMap<>();
        counts.forEach((minute, count) -> moved.put(minute + minutes, count));
        return new MinuteHistogram(moved);
    }

    MinuteHistogram plus(MinuteHistogram other) {
        NavigableMap<Integer, Double> sum = new TreeMap<>(counts);
        other.counts.forEach((minute, count) -> sum.merge(minute, count, Double::sum));
        return new MinuteHistogram(sum);
    }

    /** The same shape, with a total of at most {@code most}. */
    MinuteHistogram cappedAt(double most) {
        NavigableMap<Integer, Double> scaled = new TreeMap<>(counts);
        scaled.replaceAll((minute, count) -> count * Math.min(1, most / total));
        return new MinuteHistogram(scaled);
    }
}
