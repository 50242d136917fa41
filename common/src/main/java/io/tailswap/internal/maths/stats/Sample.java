package io.tailswap.internal.maths.stats;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;

/** Independent observations of one quantity, in the order of their replications. */
public final class Sample {
    private final double[] values;

    private Sample(double[] values) {
        this.values = values;
    }

    /** A sample of at least one value. */
    public static Sample of(double[] values) {
        if (values.length == 0) {
            throw new IllegalArgumentException("a sample needs at least one value");
        }
        return new Sample(values.clone());
    }

    public int size() {
        return values.length;
    }

    public double mean() {
        // Summing offsets from the first value gives a constant sample its exact mean, and so a variance of exactly 0.
        double sum = 0;
        for (double value : values) {
            sum += value - values[0];
        }
        return values[0] + sum / size();
    }

    /** The unbiased estimate, or 0 for a single value. */
    public double variance() {
        double mean = mean();
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return squares / Math.max(1, size() - 1);
    }

    public double sd() {
        return Math.sqrt(variance());
    }

    /** The standard deviation of the mean. */
    public double standardError() {
        return Math.sqrt(variance() / size());
    }

    /** Half the width of Student's 95% confidence interval for the mean, or NaN for a single value. */
    public double halfWidth() {
        return size() < 2
                ? Double.NaN
                : new TDistribution(null, size() - 1).inverseCumulativeProbability(0.975) * standardError();
    }

    /** Interpolates between order statistics, as R and NumPy do by default (Hyndman and Fan's type 7). */
    public double quantile(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("a probability lies between 0 and 1, unlike " + probability);
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double position = probability * (size() - 1);
        int below = (int) position;
        int above = Math.min(below + 1, size() - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }

    /** The differences, replication by replication, from a sample taken on common random numbers. */
    public Sample minus(Sample other) {
        if (other.size() != size()) {
            throw new IllegalArgumentException("cannot pair %s values with %s".formatted(size(), other.size()));
        }
        double[] differences = new double[size()];
        Arrays.setAll(differences, i -> values[i] - other.values[i]);
        return new Sample(differences);
    }

    public Sample times(double factor) {
        return new Sample(Arrays.stream(values).map(value -> value * factor).toArray());
    }

    /** This sample with further observations of the same quantity. */
    public Sample followedBy(Sample more) {
        double[] all = Arrays.copyOf(values, size() + more.size());
        System.arraycopy(more.values, 0, all, size(), more.size());
        return new Sample(all);
    }
}
