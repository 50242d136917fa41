package io.tailswap.internal.files.field;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Formats and parses times, to the minute. They are written in ISO 8601, and read in any common format. */
public final class Times {

    private static final String EXAMPLE =
            "Write it like 2026-05-04T06:30, 2026-05-04T06:30Z or 2026-05-04T06:30+02:00.";
    private static final String ISO_SHAPE = "0000-00-00T00:00";
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2200;

    /** An actual time may be up to this much before the scheduled one. An earlier clock time means the next day. */
    private static final Duration EARLIEST = Duration.ofHours(3);

    private Times() {}

    /**
     * A time as read.
     *
     * @param isRounded whether the text had seconds
     * @param hasOffset whether the text itself fixes the instant, whatever the zone
     */
    public record Reading(Instant time, boolean isRounded, boolean hasOffset) {
        private static Reading of(Instant exact, boolean hasOffset) {
            Instant rounded = exact.plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
            return new Reading(rounded, !rounded.equals(exact), hasOffset);
        }
    }

    /** In UTC, such as 2026-05-04T06:30Z. */
    public static String format(Instant time) {
        return format(time, ZoneOffset.UTC);
    }

    /** In the local time of a zone, with the offset that makes it unambiguous. */
    public static String format(Instant time, ZoneId zone) {
        return time.atZone(zone).toOffsetDateTime().toString();
    }

    /** Whether the text is a time of day with no date. */
    public static boolean isClock(String text) {
        return TimeOfDay.isClock(text);
    }

    /** The time of day in a cell, if it holds no date: a clock time, or a part of a day as spreadsheets write it. */
    public static Optional<TimeOfDay> timeOfDay(String text, Notation notation) throws BadValueException {
        if (text.length() >= ISO_SHAPE.length() && text.charAt(4) == '-') {
            return Optional.empty();
        }
        if (SerialTimes.isFraction(text) && notation.hasFractionsOfDays()) {
            return Optional.of(TimeOfDay.ofFraction(text));
        }
        try {
            return TimeOfDay.parse(text);
        } catch (DateTimeException impossible) {
            throw offCalendar();
        }
    }

    /** The instant of a time of day on a date. */
    public static Reading onDate(LocalDate date, TimeOfDay time, ZoneId zone) throws BadValueException {
        return at(time.on(date), time.offset(), zone);
    }

    /**
     * The date of a time of day that follows another time of the same row, and so may be past midnight.
     *
     * @param date that of the row
     * @param mayPrecede whether it may also be an earlier date, as for an early departure just before midnight
     */
    public static LocalDate dateAfter(Instant first, LocalDate date, TimeOfDay time, ZoneId zone, boolean mayPrecede) {
        if (time.namesDay()) {
            return date;
        }
        // An approximate offset is enough to choose the day, and cannot fail at a daylight-saving change.
        ZoneOffset offset =
                Objects.requireNonNullElse(time.offset(), zone.getRules().getOffset(first));
        Duration lead = Duration.between(first.minus(EARLIEST), time.on(date).toInstant(offset));
        long days = Math.floorDiv(lead.toMinutes(), Duration.ofDays(1).toMinutes());
        return days > 0 && !mayPrecede ? date : date.minusDays(days);
    }

    /** Reads a date and time, which is in this zone unless it has an offset. */
    public static Reading read(String text, ZoneId zone, Notation notation) throws BadValueException {
        try {
            if (isPlainIso(text)) {
                LocalDateTime local = LocalDateTime.of(
                        digits(text, 0, 4),
                        digits(text, 5, 7),
                        digits(text, 8, 10),
                        digits(text, 11, 13),
                        digits(text, 14, 16));
                return at(local, text.endsWith("Z") ? ZoneOffset.UTC : null, zone);
            }
            Optional<ZoneAbbreviation> abbreviation = ZoneAbbreviation.in(text);
            if (abbreviation.isPresent()) {
                return abbreviation.get().resolve(read(abbreviation.get().rest(), ZoneOffset.UTC, notation), zone);
            }
            Optional<Instant> unix = SerialTimes.unix(text);
            if (unix.isPresent()) {
                return Reading.of(unix.get(), true);
            }
            Optional<LocalDateTime> serial = SerialTimes.serial(text);
            if (serial.isPresent()) {
                return at(serial.get(), null, zone);
            }
            Optional<Dates.Dated> dated = Dates.parse(text, notation);
            Optional<TimeOfDay> time = dated.flatMap(found -> TimeOfDay.parse(found.rest()));
            if (time.isEmpty()) {
                throw isClock(text)
                        ? new BadValueException(
                                "has no date",
                                "Give the date in a column named date, or write it like 2026-05-04T06:30.")
                        : new BadValueException("is not a date and time", EXAMPLE);
            }
            return onDate(dated.orElseThrow().date(), time.get(), zone);
        } catch (DateTimeException impossible) {
            throw offCalendar();
        }
    }

    static Instant parse(String text, Notation notation) throws BadValueException {
        return read(text, notation.zone(), notation).time();
    }

    /** Nearly every time in a large file has this format, so it is read without a regular expression, for speed. */
    private static boolean isPlainIso(String text) {
        if (text.length() != ISO_SHAPE.length() + (text.endsWith("Z") ? 1 : 0) || text.startsWith("24", 11)) {
            return false;
        }
        for (int i = 0; i < ISO_SHAPE.length(); i++) {
            char wanted = ISO_SHAPE.charAt(i);
            if (wanted == '0' ? !Numbers.isDigits(text, i, i + 1) : text.charAt(i) != wanted) {
                return false;
            }
        }
        return true;
    }

    private static Reading at(LocalDateTime local, @Nullable ZoneOffset offset, ZoneId zone) throws BadValueException {
        checkYear(local.getYear());
        return Reading.of(local.toInstant(offset == null ? onlyOffset(local, zone) : offset), offset != null);
    }

    static ZoneOffset onlyOffset(LocalDateTime local, ZoneId zone) throws BadValueException {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw new BadValueException(
                    "does not exist in " + zone + ", where the clocks go forward then",
                    "Correct it, or add an offset, as in " + local
                            + zone.getRules().getOffset(local) + ".");
        }
        if (offsets.size() > 1) {
            throw new BadValueException(
                    "occurs twice in " + zone + ", where the clocks go back then",
                    "Add the offset: %s%s for the first, or %s%s for the second."
                            .formatted(local, offsets.get(0), local, offsets.get(1)));
        }
        return offsets.get(0);
    }

    private static void checkYear(int year) throws BadValueException {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new BadValueException("is not between " + FIRST_YEAR + " and " + LAST_YEAR, "Check the year.");
        }
    }

    private static BadValueException offCalendar() {
        return new BadValueException("is not on the calendar or the clock", EXAMPLE);
    }

    private static int digits(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }
}
