package io.tailswap.internal.recovery.hold;

import io.tailswap.internal.improvement.holds.Reduction;
import io.tailswap.internal.maths.stats.Sample;

/** One measure without the holds and with them, on the same sampled days. */
record HoldComparison(HoldMeasure measure, Sample before, Sample after) {
    Sample change() {
        return after.minus(before);
    }

    Reduction reduction() {
        return Reduction.of(before, after);
    }
}
