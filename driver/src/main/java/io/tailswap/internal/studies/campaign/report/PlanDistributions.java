package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.studies.campaign.result.RunOutcome;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The means and 0.95 quantiles that each setting reached on one plan (Rhodes-Leader 2020, figures 5.4.1 to 5.4.3). */
final class PlanDistributions {
    private static final int BINS = 24;

    private final PlanProblem problem;
    private final SortedMap<Integer, Cell> cells = new TreeMap<>();

    /** @param yardstick the start and reference values, or null if no run finished */
    record View(String scenario, String plan, @Nullable Yardstick yardstick, List<CellView> cells) {}

    record Yardstick(double startMean, double startQ95, double reference, boolean known, PlanProblem.Unit unit) {}

    /** @param points of each sampled run: its macro-replication, mean and quantile */
    record CellView(int setting, Histogram means, Histogram quantiles, List<Number[]> points) {}

    /** Counts in equal bins, which all settings share, and the mean of what was counted. */
    record Histogram(double from, double width, long[] counts, double mean) {}

    private record Cell(Bins means, Bins quantiles, List<Number[]> points) {}

    PlanDistributions(PlanProblem problem) {
        this.problem = problem;
    }

    void add(IndexedRun run) {
        if (!run.finished()) {
            return;
        }
        RunOutcome outcome = run.outcome();
        Cell cell = cells.computeIfAbsent(
                run.setting(),
                absent -> new Cell(new Bins(problem.means()), new Bins(problem.quantiles()), new ArrayList<>()));
        cell.means().add(outcome.mean());
        cell.quantiles().add(outcome.q95());
        if (run.sampled()) {
            Number[] point = {
                outcome.macroReplication(),
                SignificantDigits.rounded(outcome.mean()),
                SignificantDigits.rounded(outcome.q95())
            };
            cell.points().add(point);
        }
    }

    View view() {
        List<CellView> views = new ArrayList<>();
        cells.forEach((setting, cell) -> views.add(
                new CellView(setting, cell.means().histogram(), cell.quantiles().histogram(), cell.points())));
        return new View(problem.scenario(), problem.plan(), problem.hasResults() ? yardstick() : null, views);
    }

    private Yardstick yardstick() {
        return new Yardstick(
                problem.startMean(),
                problem.startQ95(),
                problem.reference(),
                problem.hasKnownOptimum(),
                problem.unit());
    }

    private static final class Bins {
        private final double from;
        private final double width;
        private final long[] counts = new long[BINS];
        private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();

        /**
         * If all values are equal, they are centred in bins that together span 2.4% of the value, or at least 0.024.
         */
        Bins(DoubleSummaryStatistics range) {
            double span = range.getMax() - range.getMin();
            width = span > 0 ? span / BINS : Math.max(1, Math.abs(range.getMin())) / 1000;
            from = span > 0 ? range.getMin() : range.getMin() - width * (BINS + 1) / 2;
        }

        void add(double value) {
            counts[Math.min(BINS - 1, (int) ((value - from) / width))]++;
            values.accept(value);
        }

        Histogram histogram() {
            return new Histogram(from, width, counts, values.getAverage());
        }
    }
}
