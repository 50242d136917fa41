package io.tailswap.internal.planner.network;

import java.util.Arrays;

/**
 * The sum of money of which every cost in a day is a whole multiple. Units keep costs whole and small in any currency.
 *
 * @param mostError the most money by which rounding to units changes one cost
 */
public record CostUnit(double money, double mostError) {
    /** Differences below this share of the dearest cost count as ties, which keeps sums exact in a double. */
    private static final double FINEST = 1e-7;

    static CostUnit of(double[] costs) {
        double money = divisor(costs);
        return new CostUnit(
                money,
                Arrays.stream(costs)
                        .map(cost -> Math.abs(cost - Math.round(cost / money) * money))
                        .max()
                        .orElse(0));
    }

    long units(double cost) {
        return Math.round(cost / money);
    }

    /** The greatest common divisor by Euclid's algorithm, in which a remainder that rounding could explain is 0. */
    private static double divisor(double[] costs) {
        double dearest = Arrays.stream(costs).max().orElse(0);
        if (dearest == 0) {
            return 1;
        }
        double divisor = dearest;
        for (double cost : costs) {
            for (double other = cost; other > 0.1 * FINEST * dearest; ) {
                double remainder = Math.abs(Math.IEEEremainder(divisor, other));
                divisor = other;
                other = remainder;
            }
            // Taking it as an exact fraction of the dearest stops rounding errors from building up.
            divisor = dearest / Math.rint(dearest / divisor);
        }
        double unit = divisor;
        boolean divides =
                Arrays.stream(costs).allMatch(cost -> Math.abs(Math.IEEEremainder(cost, unit)) <= FINEST * dearest);
        return divides && unit >= FINEST * dearest ? unit : FINEST * dearest;
    }
}
