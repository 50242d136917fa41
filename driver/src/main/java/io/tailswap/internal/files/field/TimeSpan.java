package io.tailswap.internal.files.field;

import java.time.Instant;

/** The earliest and the latest of some times. Ambiguous dates are resolved by how near they are to such a span. */
public record TimeSpan(Instant first, Instant last) {
    /** Whether each span begins before the other ends. */
    boolean overlaps(TimeSpan other) {
        return first.isBefore(other.last) && other.first.isBefore(last);
    }
}
