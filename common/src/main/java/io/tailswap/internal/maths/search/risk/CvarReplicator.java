package io.tailswap.internal.maths.search.risk;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.replication.Sensitivity;
import io.tailswap.internal.maths.stats.Sample;
import java.util.Arrays;
import java.util.List;

/**
 * Wraps a model so that its mean is a CVaR objective. Each point's quantile is estimated from all days of the batch.
 * The mean of the {@link Objective#terms} over a group of days is reported as one replication.
 */
record CvarReplicator<P>(Objective objective, Replicator<P> model) implements Replicator<P> {
    @Override
    public Observations replicate(List<P> points, Replications groups) {
        int size = objective.daysPerObservation();
        Observations days = model.replicate(points, groups.inGroupsOf(size));
        double[][][] values = new double[points.size()][][];
        Sensitivity[][] sensitivities = new Sensitivity[points.size()][];
        for (int point = 0; point < points.size(); point++) {
            double[] costs = days.objective(point);
            double[] terms = objective.terms(costs, objective.threshold(costs));
            values[point] = new double[][] {
                Vectors.of(
                        groups.count(),
                        group -> Sample.of(Arrays.copyOfRange(terms, group * size, (group + 1) * size))
                                .mean())
            };
            sensitivities[point] = grouped(days.sensitivities()[point], costs);
        }
        return new Observations(values, new long[points.size()][0], sensitivities);
    }

    /** A group's slopes come from its days in the tail, and its kinks from its worst day. */
    private Sensitivity[] grouped(Sensitivity[] days, double[] costs) {
        int size = objective.daysPerObservation();
        double[] weights = weights(costs);
        Sensitivity[] groups = new Sensitivity[days.length / size];
        for (int group = 0; group < groups.length; group++) {
            double[] slopes = new double[days[0].slopes().length];
            int worst = group * size;
            for (int day = group * size; day < (group + 1) * size; day++) {
                Vectors.addTo(slopes, weights[day] / size, days[day].slopes());
                worst = costs[day] > costs[worst] ? day : worst;
            }
            groups[group] = new Sensitivity(slopes, days[worst].kinks(), days[worst].criticalRatio());
        }
        return groups;
    }

    /**
     * Each day's weight in the objective. Days exactly at the quantile share the remainder, so the mean weight is 1.
     */
    private double[] weights(double[] costs) {
        double threshold = objective.threshold(costs);
        double beyond = 1 / (1 - objective.level());
        long above = Arrays.stream(costs).filter(cost -> cost > threshold).count();
        long level = Arrays.stream(costs).filter(cost -> cost == threshold).count();
        double atThreshold = (costs.length - above * beyond) / level;
        return Arrays.stream(costs)
                .map(cost -> cost > threshold ? beyond : cost == threshold ? atThreshold : 0)
                .toArray();
    }
}
