package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.maths.stats.Bootstrap;
import org.jspecify.annotations.Nullable;

/** A mean, with its 95% interval if there are enough macro-replications for one. */
record MeanEstimate(
        double value, @Nullable Double low, @Nullable Double high) {
    static MeanEstimate of(double value) {
        return new MeanEstimate(SignificantDigits.rounded(value), null, null);
    }

    static MeanEstimate of(double value, Bootstrap.Interval interval) {
        return new MeanEstimate(
                SignificantDigits.rounded(value),
                SignificantDigits.rounded(interval.low()),
                SignificantDigits.rounded(interval.high()));
    }
}
