package io.tailswap.internal.maths.calibration;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How the six statistics vary, alone and together, over uniform samples of one size.
 *
 * <p>They are simulated from a fixed stream. The limiting distributions are off for the few dozen values that a
 * monitor has, and say nothing of the six together. A p-value has a standard error of at most 0.0016.
 */
final class NullDistribution {
    /** With the sample under test they make 100,000, so that the least p-value is 0.00001. */
    private static final int SAMPLES = 99_999;

    /** Larger samples share this size's distribution, which is within the simulation's own error of theirs. */
    private static final int LARGEST_SIZE = 100;

    /** Statistics this close are equal. Watson's is a constant for one value, and must not be judged on rounding. */
    private static final double ROUNDING = 1e-12;

    private static final RandomKey STREAM = RandomKey.of(0, Purpose.BOOTSTRAP, 0);
    private static final Map<Integer, NullDistribution> BY_SIZE = new ConcurrentHashMap<>();

    /** By test, the scaled statistics in ascending order. */
    private final Map<UniformityTest, double[]> statistics = new EnumMap<>(UniformityTest.class);

    /** Minus the least of each sample's six p-values, in ascending order. */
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

    /** The chance that the least of the six p-values is this small: Westfall and Young's adjustment. */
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

    /** The share of values that are at least {@code value}, counting itself as one of them. */
    private static double tail(double[] ascending, double value) {
        int found = Arrays.binarySearch(ascending, value - ROUNDING);
        int less = found < 0 ? -found - 1 : found;
        return (SAMPLES - less + 1.0) / (SAMPLES + 1);
    }
}
