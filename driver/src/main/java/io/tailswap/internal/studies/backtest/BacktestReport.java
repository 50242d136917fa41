package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.files.page.Page;
import io.tailswap.internal.studies.monitor.CalibrationView;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page of a backtest. */
final class BacktestReport {
    private static final Page PAGE =
            new Page("/io/tailswap/internal/studies/backtest", List.of(CalibrationView.SCRIPT, "main.js"));

    record View(
            String title,
            List<String> subject,
            List<String> comparisons,
            List<String> warnings,
            int replications,
            String seed,
            List<ModelView> models,
            List<String> savings,
            List<SavingView> savingDays) {}

    record SavingView(String date, int exchanges, double saving, double forecast) {}

    /**
     * The {@code ratio} is null for the baseline, and for any model whose interval cannot be computed from the days.
     */
    record ModelView(
            String name,
            long covered,
            double bias,
            double crps,
            ModelScores.@Nullable Ratio ratio,
            CalibrationView calibration,
            List<DayView> days) {}

    record DayView(
            String date,
            double observed,
            double q05,
            double q25,
            double q50,
            double q75,
            double q95,
            boolean covered) {}

    private BacktestReport() {}

    static String html(BacktestResult result) {
        BacktestSummary summary = new BacktestSummary(result);
        BacktestSettings settings = result.settings();
        return PAGE.html(new View(
                "%s, %s to %s"
                        .formatted(
                                result.carrier(),
                                settings.test().first(),
                                settings.test().last()),
                summary.subject(),
                summary.comparisons(),
                result.warnings(),
                settings.replications(),
                Long.toString(settings.seed()),
                result.all().stream()
                        .map(scores -> view(scores, result.baseline()))
                        .toList(),
                summary.savings(),
                Stream.ofNullable(result.savings())
                        .flatMap(savings -> savings.days().stream())
                        .map(day ->
                                new SavingView(day.date().toString(), day.exchanges(), day.saving(), day.forecast()))
                        .toList()));
    }

    private static ModelView view(ModelScores scores, ModelScores baseline) {
        List<DayView> days = scores.days().stream().map(BacktestReport::view).toList();
        ModelScores.Ratio ratio = scores.against(baseline);
        return new ModelView(
                scores.model(),
                scores.covered(),
                scores.bias(),
                scores.crps(),
                scores.equals(baseline) || Double.isNaN(ratio.high()) ? null : ratio,
                CalibrationView.of(
                        scores.calibration(), days.stream().map(DayView::date).toList(), days.size()),
                days);
    }

    private static DayView view(DayScore day) {
        return new DayView(
                day.date().toString(),
                day.observed(),
                day.q05(),
                day.q25(),
                day.q50(),
                day.q75(),
                day.q95(),
                day.covers());
    }
}
