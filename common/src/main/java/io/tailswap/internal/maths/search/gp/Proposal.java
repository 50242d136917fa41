package io.tailswap.internal.maths.search.gp;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.search.VisitedPoints.Visit;
import io.tailswap.internal.maths.stats.Sample;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The lowest point of a model within its trust region.
 *
 * @param gain the predicted reduction from the centre
 */
record Proposal(double[] point, double gain) {
    private static final int MOST_DESCENT_STEPS = 100;

    /** In radii. */
    private static final double SHORTEST_STRIDE = 1e-3;

    /** Fits a model to one or more points, and minimises it starting from the centre and from the lowest point. */
    static Proposal of(Region region, List<Visit> visits) {
        double[][] steps =
                visits.stream().map(visit -> region.stepTo(visit.point())).toArray(double[][]::new);
        double[] means = visits.stream().mapToDouble(Visit::mean).toArray();
        GaussianProcess model = GaussianProcess.learn(steps, means, noiseOfMeans(visits));

        double[] centre = new double[region.centre().length];
        Visit lowest = Collections.min(visits, Comparator.comparingDouble(Visit::mean));
        double[] step = Stream.of(centre, region.confine(region.stepTo(lowest.point())))
                .map(start -> descend(model, region, start))
                .min(Comparator.comparingDouble(model::at))
                .orElseThrow();
        return new Proposal(region.pointAt(step), model.at(centre) - model.at(step));
    }

    /**
     * The pooled variance of a point's mean, without the noise that all points share in a replication. It is the
     * residual mean square of a two-way layout, divided by the number of replications.
     */
    static double noiseOfMeans(List<Visit> visits) {
        Sample first = visits.get(0).sample();
        Sample total = first.times(0);
        for (Visit visit : visits) {
            total = total.minus(first.minus(visit.sample()));
        }
        Sample shared = total.times(1.0 / visits.size());
        double squares = 0;
        for (Visit visit : visits) {
            squares += visit.sample().minus(first).minus(shared).variance();
        }
        return squares / Math.max(1, visits.size() - 1) / first.size();
    }

    /** Projected gradient descent, with a stride that grows while it succeeds. */
    private static double[] descend(GaussianProcess model, Region region, double[] start) {
        double[] step = start;
        double height = model.at(step);
        double[] gradient = model.gradient(step);
        double stride = 1;
        for (int i = 0; i < MOST_DESCENT_STEPS && stride >= SHORTEST_STRIDE && Vectors.norm(gradient) > 0; i++) {
            double[] next =
                    region.confine(Vectors.minus(step, Region.times(stride / Vectors.norm(gradient), gradient)));
            double nextHeight = model.at(next);
            if (nextHeight < height) {
                step = next;
                height = nextHeight;
                gradient = model.gradient(step);
                stride *= 1.5;
            } else {
                stride /= 2;
            }
        }
        return step;
    }
}
