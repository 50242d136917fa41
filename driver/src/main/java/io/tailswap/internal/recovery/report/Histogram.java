package io.tailswap.internal.recovery.report;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Counts in equal bins.
 *
 * @param from where the first bin starts
 * @param outside how many values lie beyond the bins
 */
record Histogram(double from, double width, int[] counts, int outside) {
    private static final int BINS = 40;

    /** The share left out at either end, so that one extreme day cannot push all the others into a single bin. */
    private static final double TAIL = 0.005;

    /** A histogram of each sample, all on the same bins. */
    static List<Histogram> of(double[]... samples) {
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        for (double[] values : samples) {
            double[] sorted = DoubleStream.of(values).sorted().toArray();
            int dropped = (int) (TAIL * sorted.length);
            from = Math.min(from, sorted[dropped]);
            to = Math.max(to, sorted[sorted.length - 1 - dropped]);
        }
        double start = Math.floor(from);
        double width = Math.floor((to - start) / BINS) + 1;
        return Stream.of(samples).map(values -> count(values, start, width)).toList();
    }

    private static Histogram count(double[] values, double from, double width) {
        int[] counts = new int[BINS];
        int outside = 0;
        for (double value : values) {
            double bin = Math.floor((value - from) / width);
            if (bin >= 0 && bin < BINS) {
                counts[(int) bin]++;
            } else {
                outside++;
            }
        }
        return new Histogram(from, width, counts, outside);
    }
}
