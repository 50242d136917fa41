package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.maths.random.RandomKey;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The comparison of all settings on a group of problems. */
final class GroupComparison {
    private static final int LEVELS_BY_RANK = 70;
    private static final int LEVELS_BY_SIZE = 30;

    private final List<PlanProblem> problems;
    private final double[] gapLevels;
    private final List<SettingPerformance> standings;
    private final PairedDifferences pairings;

    /**
     * @param gapLevels the gaps at which their distribution is given
     * @param standings best first
     */
    record View(
            List<Integer> plans,
            double[] gapLevels,
            List<SettingPerformance.View> standings,
            List<PairedDifferences.Difference> differences) {}

    GroupComparison(List<PlanProblem> problems, CampaignIndex index) {
        this.problems = problems;
        this.gapLevels = gapLevels(problems);
        this.standings = IntStream.range(0, index.settings().size())
                .mapToObj(setting -> new SettingPerformance(setting, gapLevels, index.checkpoints()))
                .toList();
        this.pairings = new PairedDifferences(standings.size());
    }

    /** Levels evenly spaced by rank show detail where runs are dense. Levels evenly spaced by value show the tail. */
    private static double[] gapLevels(List<PlanProblem> problems) {
        double[] gaps = problems.stream()
                .flatMapToDouble(PlanProblem::sampledAndExtremeGaps)
                .sorted()
                .toArray();
        if (gaps.length <= LEVELS_BY_RANK) {
            return DoubleStream.of(gaps).distinct().toArray();
        }
        double step = (gaps[gaps.length - 1] - gaps[0]) / LEVELS_BY_SIZE;
        DoubleStream bySize = IntStream.range(0, LEVELS_BY_SIZE).mapToDouble(level -> gaps[0] + level * step);
        DoubleStream byRank = IntStream.rangeClosed(1, LEVELS_BY_RANK)
                .mapToDouble(level -> gaps[(int) (level * (gaps.length - 1L) / LEVELS_BY_RANK)]);
        return DoubleStream.concat(bySize, byRank).sorted().distinct().toArray();
    }

    void add(IndexedRun run, PlanProblem problem) {
        standings.get(run.setting()).add(run, problem);
        if (run.sampled() && run.finished()) {
            pairings.add(run, problem.gap(run.outcome().mean()));
        }
    }

    /** To be called after the last run of each problem. */
    void pairRuns() {
        pairings.closeProblem();
    }

    boolean endsWith(PlanProblem problem) {
        return problems.get(problems.size() - 1).equals(problem);
    }

    View view(RandomKey key) {
        return new View(
                problems.stream().map(PlanProblem::index).toList(),
                SignificantDigits.rounded(gapLevels),
                standings.stream()
                        .sorted(SettingPerformance.BEST_FIRST)
                        .map(standing -> standing.view(key))
                        .toList(),
                pairings.differences(key));
    }
}
