package io.tailswap.internal.studies.backtest;

import java.util.Arrays;

/**
 * The continuous ranked probability score: the distance between a forecast distribution and one outcome, in the
 * outcome's unit.
 */
final class Crps {
    private Crps() {}

    /** E|X − y| − E|X − X′| / 2, exactly, where X and X′ are independent draws from the sample's values. */
    static double of(double[] sample, double outcome) {
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        int n = sorted.length;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            // Each value's term is a quantile loss and never negative, so no large sums cancel.
            double level = (i + 0.5) / n;
            sum += (sorted[i] - outcome) * (sorted[i] > outcome ? 1 - level : -level);
        }
        return 2 * sum / n;
    }
}
