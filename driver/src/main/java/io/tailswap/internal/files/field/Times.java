package io.tailswap.internal.files.field;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Formats and parses times, to the minute. They are written in ISO 8601, and read in any common format. */
public final class Times {
    private static final Pattern CLOCK = Pattern.compile(
            "(?<hour>\\d\\d?)[:.h]?(?<minute>\\d\\d)(?::(?<seconds>\\d\\d(?:[.,]\\d+)?))? *(?:(?<half>[ap])\\.?m\\.?)? *"
                    + "(?<utc>Z|UTC|GMT)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?(?: *\\+(?<days>\\d))?",
            Pattern.CASE_INSENSITIVE);
    private static final String EXAMPLE =
            "Write it like 2026-05-04T06:30, 2026-05-04T06:30Z or 2026-05-04T06:30+02:00.";
    private static final String ISO_SHAPE = "0000-00-00T00:00";
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2200;

    /** An actual time may be up to this much before the scheduled one. An earlier clock time means the next day. */
    private static final Duration EARLIEST = Duration.ofHours(3);

    private Times() {}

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
        return CLOCK.matcher(text).matches();
    }

    /**
     * Reads a time of day whose date is given separately.
     *
     * @param first the first time of the same row, or null if this is the first. A later time may be past midnight.
     * @param mayPrecede whether the time may also be on the previous day, like an early departure just before midnight
     */
    public static Instant onDate(
            String date, String clock, @Nullable Instant first, boolean mayPrecede, Notation notation)
            throws BadValueException {
        Matcher parts = CLOCK.matcher(clock);
        try {
            Optional<Dates.Dated> dated = Dates.parse(date, notation);
            if (dated.isEmpty() || !parts.matches()) {
                throw new BadValueException("is not a date and time", "Write the date like 2026-05-04.");
            }
            LocalDate day = dated.get().date();
            if (first != null && parts.group("days") == null) {
                // An approximate offset is enough to choose the day, and cannot fail at a daylight-saving change.
                ZoneOffset offset =
                        givenOffset(parts).orElse(notation.zone().getRules().getOffset(first));
                Duration lead = Duration.between(
                        first.minus(EARLIEST), local(day, parts).toInstant(offset));
                long days = Math.floorDiv(lead.toMinutes(), Duration.ofDays(1).toMinutes());
                day = days > 0 && !mayPrecede ? day : day.minusDays(days);
            }
            return at(day, parts, notation.zone());
        } catch (DateTimeException impossible) {
            throw offCalendar();
        }
    }

    static Instant parse(String text, Notation notation) throws BadValueException {
        try {
            if (isPlainIso(text)) {
                LocalDateTime local = LocalDateTime.of(
                        digits(text, 0, 4),
                        digits(text, 5, 7),
                        digits(text, 8, 10),
                        digits(text, 11, 13),
                        digits(text, 14, 16));
                checkYear(local.getYear());
                return local.toInstant(text.endsWith("Z") ? ZoneOffset.UTC : onlyOffset(local, notation.zone()));
            }
            Optional<Dates.Dated> dated = Dates.parse(text, notation);
            Matcher clock = CLOCK.matcher(dated.map(Dates.Dated::rest).orElse(""));
            if (dated.isEmpty() || !clock.matches()) {
                throw new BadValueException(isClock(text) ? "has no date" : "is not a date and time", EXAMPLE);
            }
            return at(dated.get().date(), clock, notation.zone());
        } catch (DateTimeException impossible) {
            throw offCalendar();
        }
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

    private static Instant at(LocalDate date, Matcher clock, ZoneId zone) throws BadValueException {
        checkYear(date.getYear());
        String seconds = clock.group("seconds");
        if (seconds != null && Double.parseDouble(seconds.replace(',', '.')) != 0) {
            throw new BadValueException("has seconds", "Round it to a whole minute.");
        }
        LocalDateTime local = local(date, clock);
        Optional<ZoneOffset> offset = givenOffset(clock);
        return local.toInstant(offset.isPresent() ? offset.get() : onlyOffset(local, zone));
    }

    private static LocalDateTime local(LocalDate date, Matcher clock) {
        int hour = Integer.parseInt(clock.group("hour"));
        int minute = Integer.parseInt(clock.group("minute"));
        if (clock.group("half") != null) {
            if (hour > 12) {
                throw new DateTimeException("Not on a 12-hour clock");
            }
            hour = hour % 12 + (clock.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        LocalDate day = clock.group("days") == null ? date : date.plusDays(Integer.parseInt(clock.group("days")));
        return hour == 24 && minute == 0 ? day.plusDays(1).atStartOfDay() : day.atTime(hour, minute);
    }

    private static Optional<ZoneOffset> givenOffset(Matcher clock) {
        return Optional.ofNullable(clock.group("offset"))
                .map(ZoneOffset::of)
                .or(() -> Optional.ofNullable(clock.group("utc")).map(utc -> ZoneOffset.UTC));
    }

    private static ZoneOffset onlyOffset(LocalDateTime local, ZoneId zone) throws BadValueException {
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
