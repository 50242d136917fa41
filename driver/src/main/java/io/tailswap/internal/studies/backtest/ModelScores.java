package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.improvement.holds.Reduction;
import io.tailswap.internal.maths.calibration.Calibration;
import io.tailswap.internal.maths.stats.Sample;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One model's forecasts of all the test days, in order. */
record ModelScores(String model, List<DayScore> days) {
    /** The mean score divided by the baseline's, with its 95% interval. A value that cannot be computed is NaN. */
    record Ratio(double value, double low, double high) {}

    Calibration calibration() {
        return Calibration.of(days.stream().mapToDouble(DayScore::u).toArray());
    }

    long covered() {
        return days.stream().filter(DayScore::covers).count();
    }

    double coverage() {
        return (double) covered() / days.size();
    }

    double crps() {
        return sampleOf(DayScore::crps).mean();
    }

    /** Negative if the forecasts are too low. */
    double bias() {
        return sampleOf(day -> day.mean() - day.observed()).mean();
    }

    Sample sampleOf(ToDoubleFunction<DayScore> figure) {
        return Sample.of(days.stream().mapToDouble(figure).toArray());
    }

    /** The ratio of this model's CRPS to the baseline's, paired by day. */
    Ratio against(ModelScores baseline) {
        if (baseline.crps() == 0) {
            return new Ratio(Double.NaN, Double.NaN, Double.NaN);
        }
        Reduction gain = Reduction.of(baseline.sampleOf(DayScore::crps), sampleOf(DayScore::crps));
        return new Ratio(1 - gain.share(), Math.max(0, 1 - gain.high()), 1 - gain.low());
    }
}
