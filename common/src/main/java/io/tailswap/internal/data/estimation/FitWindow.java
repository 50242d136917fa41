package io.tailswap.internal.data.estimation;

/**
 * The range of minutes, inclusive, whose records a fit uses. It keeps outliers from distorting the fit. The likelihood
 * is conditioned on the range, so excluding the other records causes no bias if the family is right.
 */
record FitWindow(int first, int last) {
    static final int DAY = 1440;
    static final FitWindow EVERYTHING = new FitWindow(-DAY, DAY);

    private static final int LEAST_REACH = 30;

    /** Tukey's outer fences, but at least half an hour beyond the quartiles, which are unreliable in a small sample. */
    static FitWindow fences(MinuteHistogram sample) {
        int lower = sample.quantile(0.25);
        int upper = sample.quantile(0.75);
        int reach = Math.max(LEAST_REACH, 3 * (upper - lower));
        return new FitWindow(lower - reach, upper + reach);
    }
}
