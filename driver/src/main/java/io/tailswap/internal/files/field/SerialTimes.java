package io.tailswap.internal.files.field;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times that are written as plain numbers: by Unix, and by spreadsheets. Only years near the present are taken. */
public final class SerialTimes {
    /** Day 0 of a spreadsheet. */
    public static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

    static final int SECONDS_A_DAY = 86_400;

    /** From 2001 to 2039, in seconds or milliseconds. */
    private static final Pattern UNIX = Pattern.compile("((?:1\\d|2[01])\\d{8})(?:\\d{3})?(?:[.,]\\d+)?");

    /** From 1982 to 2064. */
    private static final Pattern SERIAL = Pattern.compile("[345]\\d{4}(?:[.,]\\d+)?");

    private static final Pattern FRACTION = Pattern.compile("[01](?:[.,]\\d+)?|\\d[.,]\\d+[eE]-0?\\d");

    private SerialTimes() {}

    /** The time that is some days after the start of a date, to the second. */
    public static LocalDateTime after(LocalDate epoch, double days) {
        return epoch.atStartOfDay().plusSeconds(Math.round(days * SECONDS_A_DAY));
    }

    static Optional<Instant> unix(String text) {
        Matcher parts = UNIX.matcher(text);
        return parts.matches() ? Optional.of(Instant.ofEpochSecond(Long.parseLong(parts.group(1)))) : Optional.empty();
    }

    static Optional<LocalDateTime> serial(String text) {
        return SERIAL.matcher(text).matches() ? Optional.of(after(EPOCH, days(text))) : Optional.empty();
    }

    /** Whether the text could be a time of day as a part of a day, such as 0.25 for 06:00. */
    static boolean isFraction(String text) {
        return FRACTION.matcher(text).matches();
    }

    static double days(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
