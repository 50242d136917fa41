package io.tailswap.internal.maths.random;

import java.io.Serializable;
import org.apache.commons.math3.special.Gamma;

/** A time whose cumulative hazard is {@code (age / scale)^shape}. */
public record Weibull(double shape, double scale) implements Serializable {
    public static Weibull withMean(double shape, double mean) {
        return new Weibull(shape, mean / Gamma.gamma(1 + 1 / shape));
    }

    public double quantile(double probability) {
        return scale * StrictMath.pow(-StrictMath.log1p(-probability), 1 / shape);
    }

    /** The quantile of the life that remains at a given age. */
    public double remainingQuantile(double age, double probability) {
        double hazard = StrictMath.pow(age / scale, shape) - StrictMath.log1p(-probability);
        return Double.isFinite(hazard) ? Math.max(0, scale * StrictMath.exp(StrictMath.log(hazard) / shape) - age) : 0;
    }
}
