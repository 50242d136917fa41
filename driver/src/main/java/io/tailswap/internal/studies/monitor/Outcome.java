package io.tailswap.internal.studies.monitor;

import io.tailswap.internal.recovery.results.Measure;

/**
 * A real day's outcome, ranked in its forecast: one entry of the log.
 *
 * @param run the result folder, as the user named it
 * @param rank u, uniform if the forecast is calibrated
 * @param replications the simulated days that it was ranked among
 * @param forecast the fingerprint of the run's simulated days, which stays the same if the folder is renamed
 * @param modelVersion of the simulation that made the forecast
 */
public record Outcome(
        String run,
        String plan,
        Measure measure,
        double observed,
        double rank,
        int replications,
        String forecast,
        int modelVersion) {
    /** Whether the two are outcomes of one measure under one run's forecasts. A day has only one. */
    boolean sharesForecastWith(Outcome other) {
        return forecast.equals(other.forecast) && measure == other.measure;
    }
}
