package io.tailswap.internal.maths.stats;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * 95% confidence intervals for means, by the expanded percentile bootstrap (Hesterberg 2015).
 *
 * <p>The plain percentile interval is too narrow in small samples. This one uses more extreme percentiles, chosen so
 * that it matches Student's interval on normal data. It never leaves the range of the data, so it suits shares too.
 */
public final class Bootstrap {
    /** With fewer observations, even their whole range covers a normal mean less than 90% of the time. */
    public static final int LEAST_OBSERVATIONS = 5;

    private static final int RESAMPLES = 999;

    private Bootstrap() {}

    /** The ends of a confidence interval. */
    public record Interval(double low, double high) {}

    /**
     * An interval for the mean of each column. The confidence level applies to each interval separately, not jointly.
     *
     * @param rows independent observations, which are resampled whole
     */
    public static List<Interval> ofMeans(double[][] rows, SplittableRandom random) {
        if (rows.length < LEAST_OBSERVATIONS) {
            throw new IllegalArgumentException(
                    "a bootstrap needs %s observations, not %s".formatted(LEAST_OBSERVATIONS, rows.length));
        }
        double[][] means = new double[rows[0].length][RESAMPLES];
        for (int resample = 0; resample < RESAMPLES; resample++) {
            double[] sums = resampledSums(rows, random);
            for (int column = 0; column < sums.length; column++) {
                means[column][resample] = sums[column] / rows.length;
            }
        }
        int rank = Math.max(1, (int) Math.round(tail(rows.length) * (RESAMPLES + 1)));
        return Stream.of(means).map(column -> fromEitherEnd(column, rank)).toList();
    }

    /** The share of resamples left out at either end, which rises to 0.025 as the sample grows. */
    static double tail(int size) {
        double student = new TDistribution(null, size - 1).inverseCumulativeProbability(0.025);
        return new NormalDistribution(null, 0, 1).cumulativeProbability(Math.sqrt(size / (size - 1.0)) * student);
    }

    private static double[] resampledSums(double[][] rows, SplittableRandom random) {
        double[] sums = new double[rows[0].length];
        for (int draw = 0; draw < rows.length; draw++) {
            double[] row = rows[random.nextInt(rows.length)];
            for (int column = 0; column < sums.length; column++) {
                sums[column] += row[column];
            }
        }
        return sums;
    }

    private static Interval fromEitherEnd(double[] means, int rank) {
        Arrays.sort(means);
        return new Interval(means[rank - 1], means[means.length - rank]);
    }
}
