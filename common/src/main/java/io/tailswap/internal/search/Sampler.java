package io.tailswap.internal.search;

import io.tailswap.internal.random.Purpose;
import io.tailswap.internal.random.RandomKey;
import io.tailswap.internal.replication.Observations;
import io.tailswap.internal.replication.Replications;
import io.tailswap.internal.replication.Replicator;
import io.tailswap.internal.stats.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One search's access to its function. Every batch gets replications that no earlier one used, and is counted. */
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

    private List<Sample> run(List<double[]> points, Replications replications) {
        Observations observations = replicator.replicate(points, replications);
        spent += (long) points.size() * replications.count();
        List<Sample> samples = new ArrayList<>();
        for (int point = 0; point < points.size(); point++) {
            Sample sample = Sample.of(observations.objective(point));
            if (!Double.isFinite(sample.mean())) {
                throw new IllegalStateException("the objective is not finite at " + Arrays.toString(points.get(point)));
            }
            samples.add(sample);
        }
        return samples;
    }
}
