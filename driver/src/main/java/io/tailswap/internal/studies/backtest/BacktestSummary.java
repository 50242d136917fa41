package io.tailswap.internal.studies.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Describes a result in words, for both the terminal and the report. */
public record BacktestSummary(BacktestResult result) {
    private static final String ROW = "%-10s %8s %8s %8s %12s  %s";

    /** What was forecast, the table of scores, and each model against the baseline. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(subject());
        lines.addAll(List.of("", ROW.formatted("model", "covered", "bias", "CRPS", "of baseline", "verdict")));
        for (ModelScores scores : result.all()) {
            lines.add(ROW.formatted(
                    scores.model(),
                    Math.round(100 * scores.coverage()) + "%",
                    Math.round(scores.bias()),
                    Math.round(scores.crps()),
                    twoDecimals(scores.against(result.baseline()).value()),
                    scores.calibration().verdict().words()));
        }
        lines.addAll(List.of(
                "", "Covered: days within the 90% interval. Bias and CRPS are minutes; a lower CRPS is better.", ""));
        lines.addAll(comparisons());
        return lines;
    }

    List<String> subject() {
        return List.of(
                String.format(
                        Locale.ROOT,
                        "%s's departure delay after %02d:00 (%s) averaged %s minutes a day.",
                        result.carrier(),
                        result.settings().hour(),
                        result.zone(),
                        Math.round(result.meanObserved())),
                "Days fitted: %s. Days forecast: %s.".formatted(result.fittingDays(), result.testDays()));
    }

    List<String> comparisons() {
        return result.simulated().stream().map(this::comparison).toList();
    }

    private String comparison(ModelScores scores) {
        ModelScores.Ratio ratio = scores.against(result.baseline());
        if (Double.isNaN(ratio.high())) {
            return "These days cannot tell the %s model from the baseline.".formatted(scores.model());
        }
        String relation = ratio.high() < 1 ? "beats" : ratio.low() > 1 ? "is worse than" : "is not clearly apart from";
        return "The %s model %s the baseline: CRPS ratio %s (95%% interval %s to %s)."
                .formatted(
                        scores.model(),
                        relation,
                        twoDecimals(ratio.value()),
                        twoDecimals(ratio.low()),
                        twoDecimals(ratio.high()));
    }

    private static String twoDecimals(double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.2f", value);
    }
}
