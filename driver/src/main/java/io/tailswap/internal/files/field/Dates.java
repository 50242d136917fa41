package io.tailswap.internal.files.field;

import io.tailswap.internal.files.field.Conventions.DateOrder;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the date at the start of a time, in the common formats. */
public final class Dates {
    private static final String SEPARATOR = "T|,? +(?:at +|- +)?|:(?=\\d\\d:)|$";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
    private static final Pattern YEAR_LAST =
            spelling("(?<first>\\d\\d?)(?<mark>[/.]|-(?=\\d\\d?-\\d{4})) ?(?<second>\\d\\d?)\\k<mark> ?" + YEAR);
    private static final List<Pattern> PLAIN = List.of(
            spelling("(?<year>\\d{4})[-/.] ?(?<month>\\d\\d?|[a-z]{3,9})[-/.] ?(?<day>\\d\\d?)\\.?"),
            spelling("(?<year>\\d{4}) ?[年년] ?(?<month>\\d\\d?) ?[月월] ?(?<day>\\d\\d?) ?[日일](?: ?\\(.\\))?", " *"),
            spelling("(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)", SEPARATOR + "|(?=\\d{4}(?:\\d\\d)?Z?$)"),
            spelling("(?<day>\\d\\d?)(?:st|nd|rd|th)?[-/. ]*(?<month>[a-z]{3,9})[-/., ]*" + YEAR),
            spelling("(?<month>[a-z]{3,9})[-. ]+(?<day>\\d\\d?)(?:st|nd|rd|th)?[-, ]+" + YEAR));

    private Dates() {}

    /** A date, and the text that follows it. */
    record Dated(LocalDate date, String rest) {}

    /** The date at the start of the text. Any time after it is ignored. */
    public static LocalDate dateOf(String text, Notation notation) throws BadValueException {
        try {
            return parse(text, notation)
                    .map(Dated::date)
                    .or(() -> SerialTimes.serial(text).map(LocalDateTime::toLocalDate))
                    .orElseThrow(() -> new BadValueException("is not a date", "Write it like 2026-05-04."));
        } catch (DateTimeException impossible) {
            throw new BadValueException("is not on the calendar", "Check the year, month and day.");
        }
    }

    /** Empty if the text does not begin with a date. Throws a {@link DateTimeException} for an impossible date. */
    static Optional<Dated> parse(String text, Notation notation) throws BadValueException {
        for (Pattern spelling : PLAIN) {
            Matcher parts = spelling.matcher(text);
            if (parts.matches()) {
                LocalDate date =
                        LocalDate.of(year(parts), month(parts.group("month")), Integer.parseInt(parts.group("day")));
                return Optional.of(new Dated(date, parts.group("rest")));
            }
        }
        Matcher parts = YEAR_LAST.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Dated(resolve(readings(text), parts.group("mark"), notation), parts.group("rest")));
    }

    /** The date under each day-month order that makes it valid. Empty unless the date is numeric with the year last. */
    public static Map<DateOrder, LocalDate> readings(String text) {
        Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
        Matcher parts = YEAR_LAST.matcher(text);
        if (parts.matches()) {
            int first = Integer.parseInt(parts.group("first"));
            int second = Integer.parseInt(parts.group("second"));
            onCalendar(year(parts), second, first).ifPresent(date -> readings.put(DateOrder.DAY_FIRST, date));
            onCalendar(year(parts), first, second).ifPresent(date -> readings.put(DateOrder.MONTH_FIRST, date));
        }
        return readings;
    }

    private static LocalDate resolve(Map<DateOrder, LocalDate> readings, String mark, Notation notation)
            throws BadValueException {
        if (readings.isEmpty()) {
            throw new DateTimeException("Neither order gives a date");
        }
        if (Set.copyOf(readings.values()).size() == 1) {
            return readings.values().iterator().next();
        }
        // Where dates are written with dots, the day comes first.
        return notation.dateOrder()
                .or(() -> mark.equals(".") ? Optional.of(DateOrder.DAY_FIRST) : Optional.empty())
                .map(readings::get)
                .orElseThrow(() -> BadValueException.ambiguous(
                        "could be on " + readings.get(DateOrder.DAY_FIRST) + " or "
                                + readings.get(DateOrder.MONTH_FIRST),
                        "input.date_order",
                        "day_first or month_first"));
    }

    private static Optional<LocalDate> onCalendar(int year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(year, month, day));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    /** Two digits stand for 1969 to 2068, as in POSIX. */
    private static int year(Matcher parts) {
        int year = Integer.parseInt(parts.group("year"));
        return parts.group("year").length() > 2 ? year : year + (year < 69 ? 2000 : 1900);
    }

    private static int month(String text) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(text.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        return Numbers.isDigits(text, 0, text.length()) ? Integer.parseInt(text) : 0;
    }

    private static Pattern spelling(String date) {
        return spelling(date, SEPARATOR);
    }

    private static Pattern spelling(String date, String separator) {
        return Pattern.compile(
                "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?" + date + "(?:" + separator + ")(?<rest>.*)",
                Pattern.CASE_INSENSITIVE);
    }
}
