package io.tailswap.internal.files.field;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings that say how a file is written. A null value means unknown.
 *
 * @param zone the zone of times that have no offset
 * @param codePage the encoding of text that is not Unicode
 * @param around a span of time that the file's dates are expected to be near
 */
public record Conventions(
        ZoneId zone,
        @Nullable Charset codePage,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable TimeSpan around,
        AirportClocks clocks) {
    /** Conventions under which every time without an offset is in one zone. */
    public Conventions(
            ZoneId zone,
            @Nullable Charset codePage,
            @Nullable DateOrder dateOrder,
            @Nullable DecimalMark decimalMark,
            @Nullable TimeSpan around) {
        this(zone, codePage, dateOrder, decimalMark, around, AirportClocks.UNUSED);
    }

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

    /** Conventions in which only the zone is known. */
    public static Conventions in(ZoneId zone) {
        return new Conventions(zone, null, null, null, null);
    }

    /** With this order, or unchanged if it is null. */
    public Conventions ordered(@Nullable DateOrder order) {
        return order == null ? this : new Conventions(zone, codePage, order, decimalMark, around, clocks);
    }

    public Conventions near(@Nullable TimeSpan span) {
        return new Conventions(zone, codePage, dateOrder, decimalMark, span, clocks);
    }

    /** The same with the zones that a scenario gives to its airports. */
    public Conventions withAirportZones(Map<String, ZoneId> zones) {
        return new Conventions(
                zone, codePage, dateOrder, decimalMark, around, new AirportClocks(clocks.local(), zones));
    }
}
