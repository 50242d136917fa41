package io.tailswap.internal.tasks.experiment;

import io.tailswap.internal.maths.stats.Sample;

/** The mean and the 0.95 quantile of the objective at one point. */
public record ObjectiveSummary(double mean, double q95) {
    static ObjectiveSummary of(double[] values) {
        Sample sample = Sample.of(values);
        return new ObjectiveSummary(sample.mean(), sample.quantile(0.95));
    }
}
