package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.maths.stats.Sample;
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
        if (result.savings() != null) {
            lines.add("");
            lines.addAll(savings());
        }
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

    /** The saving on the real days, the forecast of it, and the caveats. Empty if it was not tested. */
    List<String> savings() {
        Savings savings = result.savings();
        if (savings == null) {
            return List.of();
        }
        Sample saved = savings.sampleOf(Savings.Day::saving);
        String interval = saved.size() < 2
                ? ""
                : " (95%% interval %s to %s)"
                        .formatted(
                                Math.round(saved.mean() - saved.halfWidth()),
                                Math.round(saved.mean() + saved.halfWidth()));
        return List.of(
                String.format(
                        Locale.ROOT,
                        "On the real days, our rotations save %s minutes a day%s, or %.1f%% of the delay.",
                        Math.round(saved.mean()),
                        interval,
                        100 * savings.share().share()),
                "They win on %s of %s days (%s%%) and lose on %s. Exchanges a day: %s."
                        .formatted(
                                savings.won(),
                                saved.size(),
                                Math.round(100.0 * savings.won() / saved.size()),
                                savings.lost(),
                                Math.round(
                                        savings.sampleOf(Savings.Day::exchanges).mean())),
                "We had forecast a saving of %s minutes a day."
                        .formatted(Math.round(
                                savings.sampleOf(Savings.Day::forecast).mean())),
                "The rotations as flown already hold the controllers' later swaps, which counts against us.",
                "Each flight's own delay is assumed not to depend on its aircraft.");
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
