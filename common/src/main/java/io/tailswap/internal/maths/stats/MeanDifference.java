package io.tailswap.internal.maths.stats;

import org.apache.commons.math3.distribution.TDistribution;

/** An estimate of the difference between two means, whose error has Student's t distribution. */
public record MeanDifference(double estimate, double standardError, double degreesOfFreedom) {
    /** From samples on common random numbers, of at least two values each. */
    public static MeanDifference paired(Sample first, Sample second) {
        Sample differences = first.minus(second);
        return new MeanDifference(differences.mean(), differences.standardError(), differences.size() - 1);
    }

    /** From independent samples of at least two values each, whose variances may differ (Welch 1938). */
    public static MeanDifference welch(Sample first, Sample second) {
        double a = first.variance() / first.size();
        double b = second.variance() / second.size();
        double freedom = (a + b) * (a + b) / (a * a / (first.size() - 1) + b * b / (second.size() - 1));
        return new MeanDifference(first.mean() - second.mean(), Math.sqrt(a + b), freedom);
    }

    /** The one-sided p-value of the hypothesis that the true difference is at most {@code margin}. */
    public double pValue(double margin) {
        if (standardError == 0) {
            return estimate > margin ? 0 : 1;
        }
        return new TDistribution(null, degreesOfFreedom).cumulativeProbability((margin - estimate) / standardError);
    }

    /** Whether a one-sided test at significance {@code level} shows that the true difference exceeds {@code margin}. */
    public boolean exceeds(double margin, double level) {
        return pValue(margin) < level;
    }
}
