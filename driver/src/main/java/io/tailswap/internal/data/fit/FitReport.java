package io.tailswap.internal.data.fit;

import io.tailswap.internal.data.estimation.EstimateBasis;
import io.tailswap.internal.data.estimation.FittedCurve;
import io.tailswap.internal.data.estimation.FittedDistribution;
import io.tailswap.internal.data.estimation.FittedScenario;
import io.tailswap.internal.data.estimation.MinuteHistogram;
import io.tailswap.internal.data.estimation.ParameterEstimate;
import io.tailswap.internal.data.estimation.Quantity;
import io.tailswap.internal.files.page.Page;
import io.tailswap.internal.model.scenario.DayFactor;
import io.tailswap.internal.model.scenario.PrimaryDelay;
import java.util.List;
import java.util.stream.IntStream;

/** The data of the page of goodness-of-fit plots. */
record FitReport(
        String title,
        String account,
        List<String> warnings,
        int enough,
        List<ParameterEstimate> estimates,
        List<Plot> plots,
        List<PrimaryDelay> primaryDelays,
        List<DayFactor> dayFactors) {
    private static final Page PAGE =
            new Page("/io/tailswap/internal/data/fit", List.of("plots.js", "primary-delays.js", "main.js"));

    /** A plot ends at this quantile, because the long tail would leave little room for the rest. */
    private static final double SHARE_SHOWN = 0.97;

    /**
     * A fitted distribution beside its records.
     *
     * @param counts of the records in each minute from {@code first}
     * @param expected the model's share up to each of those minutes, starting one minute earlier
     */
    record Plot(
            Quantity quantity,
            String airport,
            String destination,
            EstimateBasis basis,
            long leftOut,
            double distance,
            int first,
            List<Long> counts,
            List<Double> expected) {
        static Plot of(FittedCurve curve) {
            FittedDistribution fitted = curve.distribution();
            MinuteHistogram sample = fitted.sample();
            int first = sample.isEmpty() ? 0 : sample.quantile(0);
            int last = sample.isEmpty() ? -1 : sample.quantile(SHARE_SHOWN);
            return new Plot(
                    curve.quantity(),
                    curve.airport(),
                    curve.destination(),
                    fitted.basis(),
                    fitted.leftOut(),
                    rounded(fitted.distance()),
                    first,
                    IntStream.rangeClosed(first, last)
                            .mapToObj(minute -> Math.round(sample.count(minute)))
                            .toList(),
                    sample.isEmpty()
                            ? List.of()
                            : IntStream.rangeClosed(first - 1, last)
                                    .mapToObj(minute -> rounded(fitted.expectedUpTo(minute)))
                                    .toList());
        }

        private static double rounded(double share) {
            return Math.round(share * 1e5) / 1e5;
        }
    }

    static String html(Fit fit) {
        FittedScenario fitted = fit.fitted();
        List<Plot> plots = fitted.curves().stream().map(Plot::of).toList();
        return PAGE.html(new FitReport(
                fitted.scenario().name(),
                fit.summary(),
                fit.warnings(),
                EstimateBasis.ENOUGH,
                fitted.estimates(),
                plots,
                fitted.scenario().primaryDelays(),
                fitted.scenario().dayFactors()));
    }
}
