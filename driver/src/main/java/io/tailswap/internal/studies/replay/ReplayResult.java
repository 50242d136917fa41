package io.tailswap.internal.studies.replay;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.tasks.replay.Policy;
import io.tailswap.internal.tasks.replay.ReplayWork;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The days of a replay.
 *
 * @param plan the name of the first plan
 * @param interval the minutes between two decisions
 */
public record ReplayResult(String scenario, String plan, int interval, List<ReplayWork.Outcomes> days) {

    /** By day. */
    public double[] costs(Policy policy) {
        return days.stream().mapToDouble(day -> day.of(policy).cost()).toArray();
    }

    /** By day, what a policy saves against the first plan alone. A loss is negative. */
    public double[] savings(Policy policy) {
        return Vectors.minus(costs(Policy.FIRST_PLAN), costs(policy));
    }

    /**
     * A policy's means over the days.
     *
     * @param halfWidth of the saving's 95% interval
     * @param shareCheaper of the days
     */
    public record Summary(
            String policy,
            double cost,
            double saving,
            double halfWidth,
            double shareCheaper,
            double changes,
            double replans) {}

    /** One for each policy. There must be at least two days. */
    public List<Summary> summaries() {
        return Stream.of(Policy.values())
                .map(policy -> {
                    Sample savings = Sample.of(savings(policy));
                    return new Summary(
                            policy.label(),
                            Sample.of(costs(policy)).mean(),
                            savings.mean(),
                            savings.halfWidth(),
                            meanOf(day -> day.of(policy).cost()
                                            < day.of(Policy.FIRST_PLAN).cost()
                                    ? 1
                                    : 0),
                            meanOf(day -> day.of(policy).changes()),
                            meanOf(day -> day.of(policy).replans()));
                })
                .toList();
    }

    private double meanOf(ToDoubleFunction<ReplayWork.Outcomes> figure) {
        return days.stream().mapToDouble(figure).average().orElseThrow();
    }
}
