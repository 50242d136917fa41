package io.tailswap.internal.io.field;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as text: ISO 8601, to the minute. */
public final class Times {
    private static final Pattern ISO = Pattern.compile(
            "(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)(?:T| +)(?<hour>\\d\\d?):(?<minute>\\d\\d)"
                    + "(?<seconds>:\\d\\d(?:\\.\\d+)?)? *(?:(?<utc>Z|UTC)|(?<offset>[+-]\\d\\d(?::?\\d\\d)?))?",
            Pattern.CASE_INSENSITIVE);
    private static final String EXAMPLE =
            "Write it like 2026-05-04T06:30, 2026-05-04T06:30Z or 2026-05-04T06:30+02:00.";
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2200;

    private Times() {}

    /** In UTC, such as 2026-05-04T06:30Z. */
    public static String format(Instant time) {
        return format(time, ZoneOffset.UTC);
    }

    /** As the clocks of a zone show it, with the offset that makes it unambiguous. */
    public static String format(Instant time, ZoneId zone) {
        return time.atZone(zone).toOffsetDateTime().toString();
    }

    static Instant parse(String text, ZoneId zone) throws BadValueException {
        Matcher parts = ISO.matcher(text);
        if (!parts.matches()) {
            throw new BadValueException("is not a date and time", EXAMPLE);
        }
        if (parts.group("seconds") != null
                && Double.parseDouble(parts.group("seconds").substring(1)) != 0) {
            throw new BadValueException("has seconds", "Round it to a whole minute.");
        }
        try {
            LocalDateTime local = localTime(parts);
            if (parts.group("utc") != null) {
                return local.toInstant(ZoneOffset.UTC);
            }
            String offset = parts.group("offset");
            return local.toInstant(offset == null ? onlyOffset(local, zone) : ZoneOffset.of(offset));
        } catch (DateTimeException impossible) {
            throw new BadValueException("is not on the calendar or the clock", EXAMPLE);
        }
    }

    private static LocalDateTime localTime(Matcher parts) throws BadValueException {
        LocalDate date = LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"));
        if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
            throw new BadValueException("is not between " + FIRST_YEAR + " and " + LAST_YEAR, "Check the year.");
        }
        int hour = number(parts, "hour");
        int minute = number(parts, "minute");
        return hour == 24 && minute == 0 ? date.plusDays(1).atStartOfDay() : date.atTime(hour, minute);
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

    private static int number(Matcher parts, String group) {
        return Integer.parseInt(parts.group(group));
    }
}
