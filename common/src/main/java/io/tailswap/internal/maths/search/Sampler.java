package io.tailswap.internal.maths.search;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Differentiation;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.stats.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Runs and counts the replications of one search. Each batch uses replications that no earlier batch used. */
public final class Sampler {
    private final Replicator<double[]> replicator;
    private final RandomKey root;
    private long spent;

    public Sampler(SearchProblem problem, Replicator<double[]> replicator) {
        this.replicator = replicator;
        this.root = problem.key(Purpose.SEARCH);
    }

    /** The replications run so far, over all points. */
    public long spent() {
        return spent;
    }

    /** A sample for each point, all on the same random numbers. */
    public List<Sample> common(List<double[]> points, int count) {
        return run(points, Replications.common(root, spent, count));
    }

    /** A sample for each point, each on random numbers of its own. */
    public List<Sample> independent(List<double[]> points, int count) {
        return run(points, Replications.independent(root, spent, count));
    }

    /** Every output of a batch on common random numbers. */
    public Observations observations(List<double[]> points, int count) {
        return observe(points, Replications.common(root, spent, count));
    }

    /** Like {@link #observations}, with derivatives if the model supports them. */
    public Observations differentiated(List<double[]> points, int count, Differentiation request) {
        return observe(points, Replications.common(root, spent, count).with(request));
    }

    private List<Sample> run(List<double[]> points, Replications replications) {
        Observations observations = observe(points, replications);
        return IntStream.range(0, points.size())
                .mapToObj(point -> Sample.of(observations.objective(point)))
                .toList();
    }

    private Observations observe(List<double[]> points, Replications replications) {
        Observations observations = replicator.replicate(points, replications);
        spent += (long) points.size() * replications.count();
        for (int point = 0; point < points.size(); point++) {
            if (!Double.isFinite(Sample.of(observations.objective(point)).mean())) {
                throw new IllegalStateException("the objective is not finite at " + Arrays.toString(points.get(point)));
            }
        }
        return observations;
    }
}
