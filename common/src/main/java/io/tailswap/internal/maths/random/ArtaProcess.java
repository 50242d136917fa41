package io.tailswap.internal.maths.random;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The ARTA(1) process with the marginal max(least, Erlang), from Rhodes-Leader 2020, algorithm A.2. A standard normal
 * AR(1) process, called the base, is transformed by the marginal's inverse distribution function.
 *
 * <p>The Erlang's scale and the base correlation are calibrated by quadrature, on the same table that is used for
 * sampling. The caller stores the state of the process, called its <em>memory</em>: the part of the next base value
 * that the past determines.
 */
public final class ArtaProcess implements Serializable {
    private static final long serialVersionUID = 1;

    /** The table covers base values from -REACH to REACH. */
    private static final int REACH = 6;

    private static final int KNOTS_PER_UNIT = 32;
    private static final int KNOTS = 2 * REACH * KNOTS_PER_UNIT + 1;
    private static final double STRONGEST_CORRELATION = 0.9999;
    private static final int BISECTIONS = 36;

    private final double[] values;
    private final boolean constant;
    private final double baseCorrelation;
    private final double noiseWeight;

    private ArtaProcess(double[] values, double baseCorrelation) {
        this.values = values;
        this.baseCorrelation = baseCorrelation;
        constant = values[0] == values[KNOTS - 1];
        noiseWeight = Math.sqrt(1 - baseCorrelation * baseCorrelation);
    }

    /**
     * The process with a given mean and lag-1 autocorrelation, or the nearest autocorrelation that the marginal allows.
     * It is constant if it has no phases, or if its mean is at most {@code least}.
     */
    public static ArtaProcess calibrated(double mean, double least, int phases, double autocorrelation) {
        if (phases <= 0 || mean <= least) {
            return new ArtaProcess(tabulate(base -> mean), 0);
        }
        GammaTime erlang = new GammaTime(phases, 1.0 / phases);
        double[] unit = tabulate(base -> erlang.quantile(StandardNormal.survival(-base)));
        double[] weights = normalWeights();
        double scale = solve(trial -> dot(weights, floored(unit, trial, least)), mean, 0, 2 * mean);
        double[] values = floored(unit, scale, least);
        double baseCorrelation = autocorrelation == 0
                ? 0
                : solve(
                        trial -> new ArtaProcess(values, trial).autocorrelation(weights),
                        autocorrelation,
                        -STRONGEST_CORRELATION,
                        STRONGEST_CORRELATION);
        return new ArtaProcess(values, baseCorrelation);
    }

    /** Whether every value is the same, so that no draw is needed. */
    public boolean isConstant() {
        return constant;
    }

    /** An initial memory, drawn from the stationary distribution. */
    public double firstMemory(double uniform) {
        return memoryOf(StandardNormal.quantile(uniform));
    }

    public double nextBase(double memory, double uniform) {
        return memory + noiseWeight * StandardNormal.quantile(uniform);
    }

    public double memoryOf(double base) {
        return baseCorrelation * base;
    }

    /** The value of the process where its base has this value. */
    public double valueAt(double base) {
        double position = Math.max(0, Math.min(KNOTS - 1, (base + REACH) * KNOTS_PER_UNIT));
        int knot = Math.min(KNOTS - 2, (int) position);
        return values[knot] + (values[knot + 1] - values[knot]) * (position - knot);
    }

    private double autocorrelation(double[] weights) {
        double mean = dot(weights, values);
        double variance = 0;
        double covariance = 0;
        for (int knot = 0; knot < KNOTS; knot++) {
            double memory = memoryOf(baseAt(knot));
            double meanOfNext = dot(weights, tabulate(noise -> valueAt(memory + noiseWeight * noise)));
            variance += weights[knot] * (values[knot] - mean) * (values[knot] - mean);
            covariance += weights[knot] * (values[knot] - mean) * (meanOfNext - mean);
        }
        return covariance / variance;
    }

    private static double[] normalWeights() {
        double[] density = tabulate(base -> StrictMath.exp(-base * base / 2));
        double total = dot(density, tabulate(base -> 1));
        return Arrays.stream(density).map(value -> value / total).toArray();
    }

    private static double[] floored(double[] unit, double scale, double least) {
        return Arrays.stream(unit).map(value -> Math.max(least, scale * value)).toArray();
    }

    private static double[] tabulate(DoubleUnaryOperator ofBase) {
        double[] table = new double[KNOTS];
        Arrays.setAll(table, knot -> ofBase.applyAsDouble(baseAt(knot)));
        return table;
    }

    private static double baseAt(int knot) {
        return (double) knot / KNOTS_PER_UNIT - REACH;
    }

    private static double dot(double[] weights, double[] table) {
        double sum = 0;
        for (int knot = 0; knot < KNOTS; knot++) {
            sum += weights[knot] * table[knot];
        }
        return sum;
    }

    /** Solves by bisection. Returns the nearer bound if the target is outside the function's range. */
    private static double solve(DoubleUnaryOperator increasing, double target, double from, double to) {
        double low = from;
        double high = to;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (increasing.applyAsDouble(middle) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
