package io.tailswap.internal.random;

import java.io.Serializable;

/** The distribution of {@code median * (U / (1 - U))^(1 / shape)}. An infinite shape makes it constant. */
public record LogLogistic(double median, double shape) implements Serializable {
    /** A cap that keeps sums finite however heavy the tail: in minutes, nearly two years. */
    private static final double LARGEST = 1e6;

    public double quantile(double probability) {
        return atOdds(probability / (1 - probability));
    }

    /** The quantile given that the value exceeds {@code passed}, and never less than that. */
    public double quantileBeyond(double passed, double probability) {
        double oddsPassed = passed > 0 ? StrictMath.pow(passed / median, shape) : 0;
        // Odds beyond the range of a double mean a shape so large that nothing lasts noticeably longer.
        return Double.isFinite(oddsPassed)
                ? Math.max(passed, atOdds((oddsPassed + probability) / (1 - probability)))
                : passed;
    }

    private double atOdds(double odds) {
        return Math.min(LARGEST, median * Math.min(Double.MAX_VALUE, StrictMath.pow(odds, 1 / shape)));
    }
}
