package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.studies.campaign.result.RunOutcome;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The performance of one setting on a group of problems. */
final class SettingPerformance {
    /** A run has solved its problem, at a tolerance, once its gap is at most that share of the starting gap. */
    static final List<Double> TOLERANCES = List.of(0.5, 0.2, 0.1, 0.01);

    /**
     * Orders by problems finished and then by gap, so that a setting cannot come first by failing on the hard problems.
     */
    static final Comparator<SettingPerformance> BEST_FIRST = Comparator.comparingInt(
                    (SettingPerformance performance) -> -performance.problemsFinished.cardinality())
            .thenComparingDouble(performance -> performance.gap.mean(0));

    private final int setting;
    private final double[] gapLevels;
    private final int checkpoints;
    private final BitSet problemsFinished = new BitSet();
    private final DoubleSummaryStatistics budgets = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics replications = new DoubleSummaryStatistics();
    private final MeanAccumulator gap = new MeanAccumulator(1);
    private final MeanAccumulator progress;
    private final MeanAccumulator within;
    private final List<MeanAccumulator> solved;

    /** @param results none if no run finished */
    record View(
            int setting,
            long runs,
            long failed,
            int plansFinished,
            @Nullable Results results) {}

    /**
     * @param progress the mean gap at each checkpoint
     * @param within the share of runs that ended within each level of gap
     * @param solved for each tolerance, the share of runs that had met it by each checkpoint
     */
    record Results(
            double budget,
            double replications,
            MeanEstimate gap,
            List<MeanEstimate> progress,
            List<MeanEstimate> within,
            List<List<MeanEstimate>> solved) {}

    SettingPerformance(int setting, double[] gapLevels, int checkpoints) {
        this.setting = setting;
        this.gapLevels = gapLevels;
        this.checkpoints = checkpoints;
        this.progress = new MeanAccumulator(checkpoints);
        this.within = new MeanAccumulator(gapLevels.length);
        this.solved = Stream.generate(() -> new MeanAccumulator(checkpoints))
                .limit(TOLERANCES.size())
                .toList();
    }

    /** A failed run is left out of means. In shares, it counts as a run that reached no target. */
    void add(IndexedRun run, PlanProblem problem) {
        if (!run.finished()) {
            within.add(run, new double[gapLevels.length]);
            solved.forEach(shares -> shares.add(run, new double[checkpoints]));
            return;
        }
        RunOutcome outcome = run.outcome();
        double finalGap = problem.gap(outcome.mean());
        double[] gaps = DoubleStream.of(outcome.progress()).map(problem::gap).toArray();
        problemsFinished.set(problem.index());
        budgets.accept((double) outcome.budget());
        replications.accept((double) outcome.replications());
        gap.add(run, finalGap);
        progress.add(run, gaps);
        within.add(
                run,
                DoubleStream.of(gapLevels)
                        .map(level -> finalGap <= level ? 1 : 0)
                        .toArray());
        double startGap = Math.max(0, problem.gap(outcome.startMean()));
        for (int i = 0; i < TOLERANCES.size(); i++) {
            solved.get(i).add(run, reached(gaps, TOLERANCES.get(i) * startGap));
        }
    }

    /** 0 before the first gap that meets the target, and 1 from there on. */
    private static double[] reached(double[] gaps, double target) {
        double[] reached = new double[gaps.length];
        Arrays.setAll(reached, i -> gaps[i] <= target || (i > 0 && reached[i - 1] > 0) ? 1 : 0);
        return reached;
    }

    View view(RandomKey key) {
        return new View(
                setting,
                within.count(),
                within.count() - gap.count(),
                problemsFinished.cardinality(),
                gap.count() == 0 ? null : results(key));
    }

    private Results results(RandomKey key) {
        return new Results(
                budgets.getAverage(),
                replications.getAverage(),
                gap.estimates(key).get(0),
                progress.estimates(key),
                within.estimates(key),
                solved.stream().map(shares -> shares.estimates(key)).toList());
    }
}
