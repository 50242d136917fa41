package io.tailswap.internal.maths.calibration;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The distributions of the six test statistics, single and joint, for uniform samples of one size.
 *
 * <p>They are simulated from a fixed random stream. The asymptotic distributions are inaccurate for the few dozen
 * values of a typical monitor log, and do not give the joint distribution. A p-value has a standard error of at most
 * 0.0016.
 */
final class NullDistribution {
    /** Together with the sample under test this makes 100,000, so the smallest p-value is 0.00001. */
    private static final int SAMPLES = 99_999;

    /** Larger samples use the distribution for this size. The difference is smaller than the simulation error. */
    private static final int LARGEST_SIZE = 100;

    /**
     * Statistics this close count as equal. Watson's statistic is constant for a sample of one value, and rounding
     * error must not decide that test.
     */
    private static final double ROUNDING = 1e-12;

    private static final RandomKey STREAM = RandomKey.of(0, Purpose.BOOTSTRAP, 0);
    private static final Map<Integer, NullDistribution> BY_SIZE = new ConcurrentHashMap<>();

    /** The scaled statistics of each test, in ascending order. */
    private final Map<UniformityTest, double[]> statistics = new EnumMap<>(UniformityTest.class);

    /** For each simulated sample, the smallest of its six p-values, negated. Sorted in ascending order. */
    private final double[] extremes = new double[SAMPLES];

    private NullDistribution(int size) {
        Arrays.fill(extremes, -1);
        simulate(size).forEach((test, bySample) -> {
            double[] ascending = bySample.clone();
            Arrays.sort(ascending);
            statistics.put(test, ascending);
            Arrays.setAll(extremes, sample -> Math.max(extremes[sample], -tail(ascending, bySample[sample])));
        });
        Arrays.sort(extremes);
    }

    static NullDistribution of(int size) {
        return BY_SIZE.computeIfAbsent(Math.min(size, LARGEST_SIZE), NullDistribution::new);
    }

    double pValue(UniformityTest test, double scaledStatistic) {
        return tail(ascending(test), scaledStatistic);
    }

    /** The probability that the smallest of six p-values is at most this one (Westfall and Young's adjustment). */
    double jointPValue(double leastPValue) {
        return tail(extremes, -leastPValue);
    }

    /** The scaled statistic that is exceeded with the given chance. */
    double criticalValue(UniformityTest test, double level) {
        return ascending(test)[(int) ((1 - level) * SAMPLES)];
    }

    private double[] ascending(UniformityTest test) {
        return Objects.requireNonNull(statistics.get(test));
    }

    private static Map<UniformityTest, double[]> simulate(int size) {
        Map<UniformityTest, double[]> bySample = new EnumMap<>(UniformityTest.class);
        UniformityTest[] tests = UniformityTest.values();
        double[] values = new double[size];
        for (int sample = 0; sample < SAMPLES; sample++) {
            Arrays.setAll(values, STREAM.child(size).child(sample)::uniform);
            Arrays.sort(values);
            for (UniformityTest test : tests) {
                bySample.computeIfAbsent(test, absent -> new double[SAMPLES])[sample] =
                        test.statistic(values) * test.scale(size);
            }
        }
        return bySample;
    }

    /** The share of values that are at least {@code value}, with {@code value} itself counted as one more sample. */
    private static double tail(double[] ascending, double value) {
        int found = Arrays.binarySearch(ascending, value - ROUNDING);
        int less = found < 0 ? -found - 1 : found;
        return (SAMPLES - less + 1.0) / (SAMPLES + 1);
    }
}
