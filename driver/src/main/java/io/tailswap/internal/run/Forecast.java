package io.tailswap.internal.run;

import io.tailswap.internal.stats.Sample;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan is likely to cost.
 *
 * @param costs by replication, on the random numbers that every plan of the run meets
 * @param chanceOfImprovement the share of replications that are cheaper than with the plan it came from, if any
 */
public record Forecast(Sample costs, OptionalDouble chanceOfImprovement) {
    static Forecast of(double[] costs, double @Nullable [] parentCosts) {
        if (parentCosts == null) {
            return new Forecast(Sample.of(costs), OptionalDouble.empty());
        }
        long cheaper = IntStream.range(0, costs.length)
                .filter(r -> costs[r] < parentCosts[r])
                .count();
        return new Forecast(Sample.of(costs), OptionalDouble.of((double) cheaper / costs.length));
    }
}
