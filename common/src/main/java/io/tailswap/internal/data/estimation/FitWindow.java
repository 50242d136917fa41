package io.tailswap.internal.data.estimation;

/**
 * The minutes, both included, whose records a fit uses. The likelihood is conditioned on them, so that leaving out
 * the rest biases nothing where the family is right, and a few wild records cannot steer a fit.
 */
record FitWindow(int first, int last) {
    static final int DAY = 1440;
    static final FitWindow EVERYTHING = new FitWindow(-DAY, DAY);

    private static final int LEAST_REACH = 30;

    /** Tukey's outer fences, but at least half an hour beyond the quartiles, which a few records place badly. */
    static FitWindow fences(MinuteHistogram sample) {
        int lower = sample.quantile(0.25);
        int upper = sample.quantile(0.75);
        int reach = Math.max(LEAST_REACH, 3 * (upper - lower));
        return new FitWindow(lower - reach, upper + reach);
    }
}
