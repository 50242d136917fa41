package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.studies.campaign.result.RunOutcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** One plan of one scenario, and the reference value for its runs. It is complete once all its runs have been added. */
final class PlanProblem {
    /** A reference below this share of the start's distance from it is too near 0 to divide by. */
    private static final double NEGLIGIBLE = 0.01;

    private final int index;
    private final String scenario;
    private final String plan;
    private final DoubleSummaryStatistics means = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics quantiles = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics startMeans = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics startQuantiles = new DoubleSummaryStatistics();
    private final Map<String, Integer> runsBySetting = new HashMap<>();
    private final List<Double> sampledMeans = new ArrayList<>();
    private double optimum = Double.NaN;

    /** What a distance from the reference is divided by, to give a gap. */
    enum Unit {
        /** The size of the reference (Rhodes-Leader 2020, section 5.5). */
        REFERENCE,
        /** The start's distance from the reference. */
        START,
        /** The constant 1, when both of those are 0. */
        ONE
    }

    PlanProblem(int index, RunOutcome first) {
        this.index = index;
        this.scenario = first.scenario();
        this.plan = first.plan();
    }

    void add(RunOutcome outcome, boolean finished) {
        int place = runsBySetting.merge(outcome.search(), 1, Integer::sum);
        if (finished) {
            means.accept(outcome.mean());
            quantiles.accept(outcome.q95());
            startMeans.accept(outcome.startMean());
            startQuantiles.accept(outcome.startQ95());
            optimum = outcome.optimum();
            if (place <= IndexedRun.SAMPLE_LIMIT) {
                sampledMeans.add(outcome.mean());
            }
        }
    }

    int index() {
        return index;
    }

    String scenario() {
        return scenario;
    }

    String plan() {
        return plan;
    }

    long runs() {
        return runsBySetting.values().stream().mapToLong(runs -> runs).sum();
    }

    boolean isCapped() {
        return Collections.max(runsBySetting.values()) > IndexedRun.SAMPLE_LIMIT;
    }

    boolean hasResults() {
        return means.getCount() > 0;
    }

    DoubleSummaryStatistics means() {
        return means;
    }

    DoubleSummaryStatistics quantiles() {
        return quantiles;
    }

    double startMean() {
        return startMeans.getAverage();
    }

    double startQ95() {
        return startQuantiles.getAverage();
    }

    boolean hasKnownOptimum() {
        return Double.isFinite(optimum);
    }

    /** The optimum, or else the best mean with which any run ended. */
    double reference() {
        return hasKnownOptimum() ? optimum : means.getMin();
    }

    Unit unit() {
        double distance = Math.abs(startMean() - reference());
        if (Math.abs(reference()) > NEGLIGIBLE * distance) {
            return Unit.REFERENCE;
        }
        return distance > 0 ? Unit.START : Unit.ONE;
    }

    double gap(double mean) {
        double divisor = switch (unit()) {
            case REFERENCE -> reference();
            case START -> startMean() - reference();
            case ONE -> 1;
        };
        return (mean - reference()) / Math.abs(divisor);
    }

    /** The gaps of the sampled runs, and the least and greatest of all. */
    DoubleStream sampledAndExtremeGaps() {
        DoubleStream extremes = hasResults() ? DoubleStream.of(means.getMin(), means.getMax()) : DoubleStream.empty();
        return DoubleStream.concat(extremes, sampledMeans.stream().mapToDouble(mean -> mean))
                .map(this::gap);
    }
}
