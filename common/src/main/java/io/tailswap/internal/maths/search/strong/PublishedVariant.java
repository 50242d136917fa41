package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.design.CoordinateExchange;
import io.tailswap.internal.maths.design.Polynomial;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.search.Sampler;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.Settings;
import io.tailswap.internal.maths.stats.MeanDifference;
import io.tailswap.internal.maths.stats.Sample;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The thesis's choices: independent replications, D-optimal designs, a full quadratic and Welch's test. */
final class PublishedVariant implements Variant {
    private final SearchProblem problem;
    private final Settings settings;
    private final Sampler sampler;
    private final Map<Stage, List<double[]>> designs = new EnumMap<>(Stage.class);
    private @Nullable CandidateComparison latest;

    PublishedVariant(SearchProblem problem, Settings settings, Sampler sampler) {
        this.problem = problem;
        this.settings = settings;
        this.sampler = sampler;
    }

    @Override
    public long allowance() {
        // The thesis lets every iteration finish, but the inner loop's replications grow without limit. So the overrun
        // is capped at one more budget.
        long left = problem.budget() - sampler.spent();
        return left <= 0 ? 0 : left + Math.min(problem.budget(), Long.MAX_VALUE - left);
    }

    @Override
    public Optional<LocalExperiment> newExperiment(Stage stage, double[] centre) {
        int n = centre.length;
        if (stage == Stage.QUADRATIC && (n + 1L) * (n + 2) / 2 > settings.count(StrongSettings.MAX_TERMS)) {
            return Optional.empty();
        }
        Polynomial polynomial = stage == Stage.LINEAR ? Polynomial.linear(n) : Polynomial.quadratic(n);
        RandomKey key = problem.key(Purpose.DESIGN).child(polynomial.size());
        List<double[]> design = designs.computeIfAbsent(
                stage, unused -> CoordinateExchange.design(polynomial, polynomial.size() + n / 2, key));
        return Optional.of(new RegressionExperiment(problem.box(), centre, polynomial, design, sampler));
    }

    /** (4.3.7): enough replications to separate the last two compared points by two standard errors. */
    @Override
    public ReplicationCounts counts(LocalExperiment experiment, int iterationsLeft) {
        double noise = latest == null
                ? 0
                : latest.current().variance() + latest.candidate().variance();
        double signal = latest == null ? 0 : latest.reduction().estimate();
        return ReplicationCounts.of(noise == 0 ? 0 : Math.ceil(4 * noise / (signal * signal)), settings);
    }

    /** (4.3.14) and (4.3.15). */
    @Override
    public ReplicationCounts innerCounts(List<ReplicationCounts> earlier) {
        double growth = StrictMath.pow(settings.get(StrongSettings.SHRINK), -4);
        double design = earlier.stream().mapToDouble(ReplicationCounts::design).sum();
        int test = earlier.get(earlier.size() - 1).test();
        return new ReplicationCounts((int) Math.ceil(growth * design), (int) Math.ceil((growth + 1) * test));
    }

    @Override
    public CandidateComparison compare(double[] current, @Nullable Sample known, double[] candidate, int replications) {
        List<Sample> fresh = sampler.independent(List.of(current, candidate), replications);
        Sample all = known == null ? fresh.get(0) : known.followedBy(fresh.get(0));
        latest = new CandidateComparison(all, fresh.get(1), MeanDifference.welch(all, fresh.get(1)));
        return latest;
    }

    @Override
    public boolean trustsCriticality(double radius) {
        return true;
    }

    @Override
    public double radiusAfterInnerLoop(double outer, double inner) {
        return outer;
    }
}
