package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.maths.stats.Bootstrap;
import org.jspecify.annotations.Nullable;

/** A mean, with its 95% interval if there are enough macro-replications for one. */
record Estimate(
        double value, @Nullable Double low, @Nullable Double high) {
    static Estimate of(double value) {
        return new Estimate(Digits.rounded(value), null, null);
    }

    static Estimate of(double value, Bootstrap.Interval interval) {
        return new Estimate(Digits.rounded(value), Digits.rounded(interval.low()), Digits.rounded(interval.high()));
    }
}
