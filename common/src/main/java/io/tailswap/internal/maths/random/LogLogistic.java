package io.tailswap.internal.maths.random;

import java.io.Serializable;

/** The distribution of {@code median * (U / (1 - U))^(1 / shape)}. An infinite shape makes it constant. */
public record LogLogistic(double median, double shape) implements Serializable {
    /** A cap that keeps sums finite however heavy the tail: in minutes, nearly two years. */
    private static final double LARGEST = 1e6;

    private static final QuantileTable LOG_ODDS = new QuantileTable(u -> StrictMath.log(u / (1 - u)));

    /**
     * The quantile. Its logarithm is accurate to 0.00013 / shape. A table of log-odds avoids the slow StrictMath.pow.
     */
    public double quantile(double probability) {
        return atLogOdds(LOG_ODDS.at(probability));
    }

    /** The quantile conditional on the value exceeding {@code passed}. It is never less than {@code passed}. */
    public double quantileBeyond(double passed, double probability) {
        double oddsPassed = passed > 0 ? StrictMath.pow(passed / median, shape) : 0;
        // The odds overflow only when the shape is so large that the value hardly exceeds what has passed.
        return Double.isFinite(oddsPassed)
                ? Math.max(passed, atLogOdds(StrictMath.log(oddsPassed + probability) - StrictMath.log1p(-probability)))
                : passed;
    }

    private double atLogOdds(double logOdds) {
        return Math.min(LARGEST, median * Math.min(Double.MAX_VALUE, StrictMath.exp(logOdds / shape)));
    }
}
