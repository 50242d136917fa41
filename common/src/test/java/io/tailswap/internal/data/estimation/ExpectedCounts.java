package io.tailswap.internal.data.estimation;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.NormalDistribution;

/** Records without sampling noise: each minute holds its expected count, rounded. */
final class ExpectedCounts {
    private ExpectedCounts() {}

    static Map<Integer, Long> logLogistic(int size, double shift, double median, double shape) {
        return counts(size, x -> x <= shift ? 0 : 1 / (1 + Math.pow((x - shift) / median, -shape)));
    }

    static Map<Integer, Long> normal(int size, double mean, double sd) {
        return counts(size, new NormalDistribution(mean, sd)::cumulativeProbability);
    }

    private static Map<Integer, Long> counts(int size, DoubleUnaryOperator probability) {
        Map<Integer, Long> counts = new TreeMap<>();
        for (int minute = -300; minute <= 1440; minute++) {
            long count = Math.round(size * probability.applyAsDouble(minute + 0.5))
                    - Math.round(size * probability.applyAsDouble(minute - 0.5));
            if (count > 0) {
                counts.put(minute, count);
            }
        }
        return counts;
    }
}
