package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.maths.calibration.Rank;
import io.tailswap.internal.maths.stats.Sample;
import java.time.LocalDate;

/**
 * The forecast and the outcome of one day. All but {@code u} are minutes.
 *
 * @param u the outcome's randomised rank in the forecast
 */
record DayScore(
        LocalDate date,
        double observed,
        double u,
        double mean,
        double q05,
        double q25,
        double q50,
        double q75,
        double q95,
        double crps) {
    /** The uniform {@code draw} breaks ties in the rank. */
    static DayScore of(LocalDate date, double observed, double[] forecast, double draw) {
        Sample sample = Sample.of(forecast);
        return new DayScore(
                date,
                observed,
                Rank.of(observed, forecast).randomised(draw),
                sample.mean(),
                sample.quantile(0.05),
                sample.quantile(0.25),
                sample.quantile(0.5),
                sample.quantile(0.75),
                sample.quantile(0.95),
                Crps.of(forecast, observed));
    }

    /** Whether the central 90% interval holds the outcome, its ends included. */
    boolean covers() {
        return observed >= q05 && observed <= q95;
    }
}
