package io.tailswap.internal.files.field;

import io.tailswap.internal.model.scenario.Period;
import java.nio.charset.Charset;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What is known, from outside a file, of how it is written. Null stands for unknown.
 *
 * @param zone of a time that has no offset
 * @param codePage of text that is not Unicode
 * @param around a period near which the file's dates should lie
 */
public record Conventions(
        ZoneId zone,
        @Nullable Charset codePage,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable Period around) {

    /** How to read 04/05/2026. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    /** How to read 1,234 and 1.234. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** Nothing but the zone is known. */
    public static Conventions in(ZoneId zone) {
        return new Conventions(zone, null, null, null, null);
    }

    public Conventions near(@Nullable Period period) {
        return new Conventions(zone, codePage, dateOrder, decimalMark, period);
    }
}
