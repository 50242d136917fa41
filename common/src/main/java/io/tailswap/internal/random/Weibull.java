package io.tailswap.internal.random;

import java.io.Serializable;

/** A lifetime whose cumulative hazard is {@code (age / scale)^shape}. */
public record Weibull(double shape, double scale) implements Serializable {
    /** The quantile of the life that remains at a given age. */
    public double remainingQuantile(double age, double probability) {
        double hazard = StrictMath.pow(age / scale, shape) - StrictMath.log1p(-probability);
        return Double.isFinite(hazard) ? Math.max(0, scale * StrictMath.exp(StrictMath.log(hazard) / shape) - age) : 0;
    }
}
