package io.tailswap.internal.maths.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tests whether forecasts are calibrated, that is, whether the {@linkplain Rank ranks} of the outcomes are uniform
 * (Rhodes-Leader 2020, algorithm 7.1). The significance level holds for any number of independent ranks, even one.
 */
public final class Calibration {
    /** The false-alarm rate of each single test, and also of the verdict, which combines all six tests. */
    public static final double LEVEL = 0.05;

    /** The result of one test. A p-value below 0.00001 is reported as 0.00001. */
    public record Result(UniformityTest test, double statistic, double pValue) {
        public boolean rejects() {
            return pValue <= LEVEL;
        }
    }

    private final double[] ranks;
    private final NullDistribution uniform;
    private final List<Result> results;

    private Calibration(double[] ranks) {
        this.ranks = ranks;
        uniform = NullDistribution.of(ranks.length);
        double[] sorted = ranks.clone();
        Arrays.sort(sorted);
        results = Stream.of(UniformityTest.values())
                .map(test -> run(test, sorted))
                .toList();
    }

    /** Tests one or more ranks, each between 0 and 1. Their order matters only to {@link #windows}. */
    public static Calibration of(double[] ranks) {
        if (ranks.length == 0 || !Arrays.stream(ranks).allMatch(rank -> rank >= 0 && rank <= 1)) {
            throw new IllegalArgumentException("a calibration needs at least one rank, and all from 0 to 1");
        }
        return new Calibration(ranks.clone());
    }

    private Result run(UniformityTest test, double[] sorted) {
        double statistic = test.statistic(sorted);
        return new Result(test, statistic, uniform.pValue(test, statistic * test.scale(sorted.length)));
    }

    public int size() {
        return ranks.length;
    }

    /** The ranks in the order given. */
    public double[] ranks() {
        return ranks.clone();
    }

    /** One result for each test, in the order of {@link UniformityTest}. */
    public List<Result> results() {
        return results;
    }

    /** The joint p-value of the six tests, adjusted for multiple testing. */
    public double pValue() {
        return uniform.jointPValue(
                results.stream().mapToDouble(Result::pValue).min().orElseThrow());
    }

    public CalibrationVerdict verdict() {
        return pValue() <= LEVEL ? CalibrationVerdict.faultOf(ranks) : CalibrationVerdict.NO_FAULT;
    }

    /** The half-width of the 95% simultaneous confidence band around the diagonal of the P-P plot. */
    public double bandHalfWidth() {
        UniformityTest test = UniformityTest.KOLMOGOROV_SMIRNOV;
        return uniform.criticalValue(test, LEVEL) / test.scale(size());
    }

    /** Tests each window of {@code length} consecutive ranks, earliest first. Empty if there are too few ranks. */
    public List<Calibration> windows(int length) {
        return IntStream.rangeClosed(length, size())
                .mapToObj(end -> of(Arrays.copyOfRange(ranks, end - length, end)))
                .toList();
    }
}
