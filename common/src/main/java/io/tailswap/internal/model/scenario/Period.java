package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;

/** The half-open stretch of time [from, to). */
public record Period(Instant from, Instant to) implements Serializable, Comparable<Period> {
    private static final Comparator<Period> ORDER =
            Comparator.comparing(Period::from).thenComparing(Period::to);

    public boolean contains(Instant time) {
        return !time.isBefore(from) && time.isBefore(to);
    }

    public boolean overlaps(Period other) {
        return from.isBefore(other.to) && other.from.isBefore(to);
    }

    public int minutes() {
        return minuteOf(to);
    }

    /** Minutes from the start of this period to {@code time}: negative if that is earlier. */
    public int minuteOf(Instant time) {
        return Math.toIntExact(Math.floorDiv(time.getEpochSecond() - from.getEpochSecond(), 60));
    }

    /** The same without rounding, and for times that are too far away for an {@code int}. */
    public double timeOf(Instant time) {
        return (time.getEpochSecond() - from.getEpochSecond()) / 60.0;
    }

    /** The inverse of {@link #minuteOf}. */
    public Instant at(int minute) {
        return from.plus(Duration.ofMinutes(minute));
    }

    @Override
    public int compareTo(Period other) {
        return ORDER.compare(this, other);
    }
}
