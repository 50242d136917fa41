package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.search.Sampler;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.Settings;
import io.tailswap.internal.maths.stats.MeanDifference;
import io.tailswap.internal.maths.stats.Sample;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The variant for models where a replication is cheap but each batch has a high overhead, after Rhodes-Leader 2020,
 * sections 4.4, 6.7 and 8.2. It uses common random numbers, a standard design and a paired test, and spreads the budget
 * over a few iterations.
 */
final class PairedVariant implements Variant {
    /** The acceptance tests cost about as much as this many design points. */
    private static final int TEST_POINTS = 4;

    private final SearchProblem problem;
    private final Settings settings;
    private final Sampler sampler;

    PairedVariant(SearchProblem problem, Settings settings, Sampler sampler) {
        this.problem = problem;
        this.settings = settings;
        this.sampler = sampler;
    }

    @Override
    public long allowance() {
        return problem.budget() - sampler.spent();
    }

    @Override
    public Optional<LocalExperiment> newExperiment(Stage stage, double[] centre) {
        return Optional.of(new StarExperiment(
                problem.box(), centre, stage, settings.get(StrongSettings.SLOPE_SIGNIFICANCE), sampler));
    }

    @Override
    public ReplicationCounts counts(LocalExperiment experiment, int iterationsLeft) {
        return ReplicationCounts.of(
                (double) allowance() / iterationsLeft / (experiment.size() + TEST_POINTS), settings);
    }

    @Override
    public ReplicationCounts innerCounts(List<ReplicationCounts> earlier) {
        double growth = settings.get(StrongSettings.INNER_GROWTH);
        ReplicationCounts last = earlier.get(earlier.size() - 1);
        return new ReplicationCounts((int) Math.ceil(growth * last.design()), (int) Math.ceil(growth * last.test()));
    }

    @Override
    public CandidateComparison compare(double[] current, @Nullable Sample known, double[] candidate, int replications) {
        List<Sample> fresh = sampler.common(List.of(current, candidate), replications);
        Sample all = known == null ? fresh.get(0) : known.followedBy(fresh.get(0));
        return new CandidateComparison(all, fresh.get(1), MeanDifference.paired(fresh.get(0), fresh.get(1)));
    }

    /** A wide design can miss a minimum just inside a bound, so criticality is accepted only at the smallest radius. */
    @Override
    public boolean trustsCriticality(double radius) {
        return radius * settings.get(StrongSettings.SHRINK) < settings.get(StrongSettings.LEAST_RADIUS);
    }

    /** Going back to the radius that failed would cost one of the few iterations. */
    @Override
    public double radiusAfterInnerLoop(double outer, double inner) {
        return inner;
    }
}
