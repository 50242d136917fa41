package io.tailswap.internal.maths.random;

import java.io.Serializable;

/** A normal distribution conditioned on not falling below a least value. */
public final class TruncatedNormal implements Serializable {
    private static final long serialVersionUID = 1;

    private final double mean;
    private final double sd;
    private final double least;
    private final double keptShare;

    /** The mean and standard deviation are those before truncation. With a deviation of 0, the value is constant. */
    public TruncatedNormal(double mean, double sd, double least) {
        this.mean = mean;
        this.sd = sd;
        this.least = least;
        keptShare = sd > 0 ? StandardNormal.survival((least - mean) / sd) : 1;
    }

    public double quantile(double probability) {
        return Math.max(least, mean - sd * StandardNormal.quantile((1 - probability) * keptShare));
    }
}
