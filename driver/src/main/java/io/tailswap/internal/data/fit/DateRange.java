package io.tailswap.internal.data.fit;

import java.io.Serializable;
import java.time.LocalDate;

/** The dates of scheduled departure whose records count. Both ends are included. */
public record DateRange(LocalDate first, LocalDate last) implements Serializable {
    public static final DateRange ALWAYS = new DateRange(LocalDate.MIN, LocalDate.MAX);

    boolean contains(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }
}
