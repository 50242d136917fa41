package io.tailswap.internal.improvement.holds;

import io.tailswap.internal.maths.stats.Sample;

/**
 * The relative reduction of a mean. An increase is negative.
 *
 * @param halfWidth of its 95% confidence interval
 */
public record Reduction(double share, double halfWidth) {
    /** By the delta method for a ratio, from samples on common random numbers. A mean of 0 cannot fall. */
    public static Reduction of(Sample before, Sample after) {
        if (before.mean() == 0) {
            return new Reduction(0, 0);
        }
        double ratio = after.mean() / before.mean();
        return new Reduction(1 - ratio, after.minus(before.times(ratio)).halfWidth() / before.mean());
    }

    public double low() {
        return share - halfWidth;
    }

    public double high() {
        return share + halfWidth;
    }

    public GoalStatus against(double goal) {
        if (low() >= goal) {
            return GoalStatus.MET;
        }
        return high() < goal ? GoalStatus.NOT_MET : GoalStatus.TOO_CLOSE;
    }
}
