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
 * A model seen through a risk objective. A batch estimates each point's quantile from all its days, and reports the
 * mean of the {@link Objective#terms} over each group of days as one replication.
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

    /** A group has the slopes of its days in the tail, and the kinks of its worst day. */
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

    /** Each day's weight in the objective. Those at the quantile share what brings the mean weight to 1. */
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
