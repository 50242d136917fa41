package io.tailswap.internal.maths.random;

import org.apache.commons.math3.special.Erf;

/** The normal distribution with mean 0 and standard deviation 1. */
public final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final QuantileTable QUANTILES = new QuantileTable(StandardNormal::exactQuantile);

    private StandardNormal() {}

    /** The quantile from a table, to within 0.0001. */
    public static double quantile(double probability) {
        return QUANTILES.at(probability);
    }

    static double exactQuantile(double probability) {
        return ROOT_TWO * Erf.erfInv(2 * probability - 1);
    }

    /** The probability of exceeding {@code value}. */
    static double survival(double value) {
        return Erf.erfc(value / ROOT_TWO) / 2;
    }
}
