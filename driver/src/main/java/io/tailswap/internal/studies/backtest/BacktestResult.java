package io.tailswap.internal.studies.backtest;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The scores of the simulated models, and of the baseline that repeats the fitting period's days.
 *
 * @param carrier as the records spell it
 * @param savings null unless they were asked for
 * @param warnings about the rows and days that were left out, and those of the fit
 */
public record BacktestResult(
        BacktestSettings settings,
        String carrier,
        ZoneId zone,
        int fittingDays,
        List<ModelScores> simulated,
        ModelScores baseline,
        @Nullable Savings savings,
        List<String> warnings) {
    /** The scores of all models, with the baseline last. */
    List<ModelScores> all() {
        return Stream.concat(simulated.stream(), Stream.of(baseline)).toList();
    }

    int testDays() {
        return baseline.days().size();
    }

    double meanObserved() {
        return baseline.sampleOf(DayScore::observed).mean();
    }
}
