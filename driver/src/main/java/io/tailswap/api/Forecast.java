package io.tailswap.api;

import java.util.OptionalDouble;

/** A plan's cost over the simulated days, which all plans of a run share. It is an immutable value. */
public sealed interface Forecast permits Values.ForecastValue {
    double mean();

    /** Half the width of the mean's 95% confidence interval; NaN after a single replication. */
    double halfWidth();

    /** The standard deviation; NaN after a single replication. */
    double sd();

    /** The 0.9 quantile. */
    double q90();

    /** The 0.95 quantile. */
    double q95();

    /** The share of days that are strictly cheaper than with {@link Plan#parent()}, if there is one. */
    OptionalDouble chanceOfImprovement();
}
