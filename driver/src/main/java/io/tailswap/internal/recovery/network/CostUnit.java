package io.tailswap.internal.recovery.network;

import java.math.BigInteger;
import java.util.Arrays;

/** Finds the sum of money of which every cost in a day is a whole multiple. */
final class CostUnit {
    /** Differences below this share of the dearest cost count as ties, which keeps sums exact in a double. */
    private static final double FINEST = 1e-7;

    private CostUnit() {}

    /** The greatest common divisor, once each cost is rounded to a decimal place that is fine enough. */
    static double of(double[] costs) {
        double dearest = Arrays.stream(costs).max().orElse(0);
        if (dearest == 0) {
            return 1;
        }
        double grain = Math.pow(10, Math.floor(Math.log10(dearest * FINEST)));
        BigInteger divisor = Arrays.stream(costs)
                .distinct()
                .mapToObj(cost -> BigInteger.valueOf(Math.round(cost / grain)))
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        return grain * divisor.doubleValue();
    }
}
