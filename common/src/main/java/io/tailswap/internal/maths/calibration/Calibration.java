package io.tailswap.internal.maths.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether outcomes bear out their forecasts, judged by whether their {@linkplain Rank ranks} are uniform
 * (Rhodes-Leader 2020, algorithm 7.1). The tests hold their level for any number of independent ranks, from one up.
 */
public final class Calibration {
    /** The chance of a false alarm: of each test alone, and of the verdict, which draws on all six. */
    public static final double LEVEL = 0.05;

    /** One test's outcome. The p-value is never below 0.00001, which stands for anything smaller too. */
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

    /** Tests at least one rank from 0 to 1. Their order matters only to {@link #windows}. */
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

    /** The p-value of the six tests together, which allows for having looked six times. */
    public double pValue() {
        return uniform.jointPValue(
                results.stream().mapToDouble(Result::pValue).min().orElseThrow());
    }

    public CalibrationVerdict verdict() {
        return pValue() <= LEVEL ? CalibrationVerdict.faultOf(ranks) : CalibrationVerdict.NO_FAULT;
    }

    /** How far from the diagonal the P-P plot of uniform ranks strays, anywhere, only one time in twenty. */
    public double bandHalfWidth() {
        UniformityTest test = UniformityTest.KOLMOGOROV_SMIRNOV;
        return uniform.criticalValue(test, LEVEL) / test.scale(size());
    }

    /** Every run of {@code length} consecutive ranks, earliest first. There is none if there are fewer ranks. */
    public List<Calibration> windows(int length) {
        return IntStream.rangeClosed(length, size())
                .mapToObj(end -> of(Arrays.copyOfRange(ranks, end - length, end)))
                .toList();
    }
}
