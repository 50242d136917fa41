package io.tailswap.internal.data.imports.ssim;

import java.time.LocalDate;
import java.util.regex.Pattern;

/** A record of type 2, which says how to read the leg records that follow it. */
final class CarrierRecord {
    private static final Pattern TIME_MODE = Pattern.compile("[UL]");

    private final FixedWidthRecord record;
    private final boolean isLocal;

    CarrierRecord(FixedWidthRecord record) {
        this.record = record;
        isLocal = record.text(2, 2, TIME_MODE, "a time mode: U or L").equals("L");
    }

    /** Whether the legs' dates and times are local, and not UTC. */
    boolean isLocal() {
        return isLocal;
    }

    /** The first day of the schedule's validity, or {@link LocalDate#MIN}. Only a leg with no start needs it. */
    LocalDate validFrom() {
        return validity(15, LocalDate.MIN);
    }

    /** The last day, or {@link LocalDate#MAX}. Only a leg with no end needs it. */
    LocalDate validTo() {
        return validity(22, LocalDate.MAX);
    }

    private LocalDate validity(int column, LocalDate unbounded) {
        return record.text(column, column + 6).isEmpty() ? unbounded : record.date(column, unbounded);
    }
}
