package io.tailswap.internal.files.field;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time with no date.
 *
 * @param second counted from the start of the day. It lies outside that day if the text names another, as 01:05+1 does.
 * @param namesDay whether the text does so
 * @param offset from UTC, if the text gives one
 */
public record TimeOfDay(
        int second, boolean namesDay, @Nullable ZoneOffset offset) {
    private static final Pattern CLOCK = Pattern.compile(
            "(?<hour>\\d\\d?)(?:[:.h時时]|시 ?)?(?<minute>\\d\\d)[分분]?(?:(?::|(?<=^\\d{4}))(?<seconds>[0-5]\\d)(?:[.,]\\d+)?)? *"
                    + "(?:(?<half>[ap])\\.?m\\.?)? *(?<utc>Z|UTC|GMT)? ?(?<offset>[+-]\\d\\d(?::?\\d\\d)?|(?<=UTC|GMT)[+-]\\d)?"
                    + "(?:(?<=Z|[+-]\\d\\d:\\d\\d)\\[[\\w/+-]+])?(?: *\\(?(?<days>[+-]\\d)d?\\)?)?",
            Pattern.CASE_INSENSITIVE);

    static boolean isClock(String text) {
        return CLOCK.matcher(text).matches();
    }

    /** Reads a clock time. Throws a {@link DateTimeException} for an impossible one. */
    static Optional<TimeOfDay> parse(String text) {
        Matcher parts = CLOCK.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(parts.group("hour"));
        int minute = Integer.parseInt(parts.group("minute"));
        if (parts.group("half") != null) {
            if (hour > 12) {
                throw new DateTimeException("Not on a 12-hour clock");
            }
            hour = hour % 12 + (parts.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        int second = hour == 24 && minute == 0
                ? SerialTimes.SECONDS_A_DAY
                : LocalTime.of(hour, minute).toSecondOfDay();
        ZoneOffset offset = parts.group("offset") != null
                ? ZoneOffset.of(parts.group("offset"))
                : parts.group("utc") != null ? ZoneOffset.UTC : null;
        return Optional.of(new TimeOfDay(
                second + numberIn(parts, "seconds") + SerialTimes.SECONDS_A_DAY * numberIn(parts, "days"),
                parts.group("days") != null,
                offset));
    }

    /** Reads a part of a day, as a spreadsheet stores a time. */
    static TimeOfDay ofFraction(String text) {
        double days = SerialTimes.days(text);
        return new TimeOfDay((int) Math.round(days * SerialTimes.SECONDS_A_DAY), days >= 1, null);
    }

    LocalDateTime on(LocalDate date) {
        return date.atStartOfDay().plusSeconds(second);
    }

    /**
     * When the clocks of a zone reach this time on a date. If they skip it, that is when they jump.
     *
     * @param last whether to take the second occurrence of a time that the clocks repeat
     */
    public Instant reachedOn(LocalDate date, ZoneId zone, boolean last) {
        ZoneId clock = offset == null ? zone : offset;
        LocalDateTime local = on(date).plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
        ZoneOffsetTransition change = clock.getRules().getTransition(local);
        if (change == null) {
            return local.atZone(clock).toInstant();
        }
        return change.isGap()
                ? change.getInstant()
                : local.toInstant(
                        last && local.isAfter(change.getDateTimeAfter())
                                ? change.getOffsetAfter()
                                : change.getOffsetBefore());
    }

    private static int numberIn(Matcher parts, String group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
