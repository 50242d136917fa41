package io.tailswap.internal.maths.random;

import java.io.Serializable;
import org.apache.commons.math3.special.Gamma;

/**
 * A Gamma-distributed duration with mean {@code shape * scale}, inverted by Newton's method within a bracket.
 *
 * <p>The general root finder of Commons Math needs several times as many evaluations. It also stops at an absolute
 * accuracy that is too coarse for a conditional draw far in the tail.
 */
public record GammaTime(double shape, double scale) implements Serializable {
    /**
     * From this shape upwards the series converge slowly, and the cube-root approximation is as accurate as a table.
     */
    private static final double NEARLY_NORMAL_SHAPE = 1e5;

    private static final double LEAST_SURVIVAL = 1e-280;
    private static final double TOLERANCE = 1e-10;
    private static final int MOST_STEPS = 200;

    public double quantile(double probability) {
        return quantileBeyond(0, probability);
    }

    /** The quantile conditional on the duration exceeding {@code passed}. It is never less than {@code passed}. */
    public double quantileBeyond(double passed, double probability) {
        if (shape <= 0 || scale <= 0) {
            return passed;
        }
        double survival = (1 - probability) * (passed > 0 ? survival(passed / scale) : 1);
        if (survival < LEAST_SURVIVAL) {
            // This far in the tail, the hazard rate is practically at its limit, 1 / scale.
            return passed - scale * StrictMath.log1p(-probability);
        }
        return Math.max(passed, scale * exceededWith(survival));
    }

    /** The chance that the duration is at most {@code value}, given that it exceeds {@code passed}. */
    public double probabilityBeyond(double passed, double value) {
        if (value <= passed || shape <= 0 || scale <= 0) {
            return value < passed || (value == passed && shape * scale > 0) ? 0 : 1;
        }
        double before = passed > 0 ? survival(passed / scale) : 1;
        return before < LEAST_SURVIVAL
                ? -StrictMath.expm1((passed - value) / scale)
                : 1 - survival(value / scale) / before;
    }

    private double survival(double value) {
        if (shape < NEARLY_NORMAL_SHAPE) {
            return Gamma.regularizedGammaQ(shape, value);
        }
        double variance = 1 / (9 * shape);
        return StandardNormal.survival((StrictMath.cbrt(value / shape) - 1 + variance) / Math.sqrt(variance));
    }

    /** The value, at a scale of 1, that is exceeded with a given probability. */
    private double exceededWith(double survival) {
        // The cube root of a Gamma variable is nearly normal (Wilson and Hilferty).
        double variance = 1 / (9 * shape);
        double root = 1 - variance - Math.sqrt(variance) * StandardNormal.quantile(survival);
        double guess = shape * root * root * root;
        return shape < NEARLY_NORMAL_SHAPE ? refine(Math.max(guess, TOLERANCE), survival) : guess;
    }

    /** Newton's method on the logarithm of the survival function, which is nearly straight in the upper tail. */
    private double refine(double guess, double target) {
        double logGamma = Gamma.logGamma(shape);
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double value = guess;
        for (int step = 0; step < MOST_STEPS; step++) {
            double survival = survival(value);
            double density = StrictMath.exp((shape - 1) * StrictMath.log(value) - value - logGamma);
            double next = value + StrictMath.log(survival / target) * survival / density;
            if (Math.abs(next - value) <= TOLERANCE * value) {
                return next;
            }
            if (survival > target) {
                low = value;
            } else {
                high = value;
            }
            value = next > low && next < high ? next : Math.min(2 * value + 1, (low + high) / 2);
        }
        return value;
    }
}
