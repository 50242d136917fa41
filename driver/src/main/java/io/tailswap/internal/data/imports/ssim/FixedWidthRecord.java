package io.tailswap.internal.data.imports.ssim;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.regex.Pattern;

/** One record of fixed width. Columns count from 1 and ranges include both ends, as in the SSIM manual. */
record FixedWidthRecord(Place place, String content) {
    static final int WIDTH = 200;

    private static final String OPEN_ENDED = "00XXX00";
    private static final Pattern CLOCK = Pattern.compile("([01]\\d|2[0-3])[0-5]\\d|2400");
    private static final Pattern OFFSET = Pattern.compile("[+-](0\\d|1[0-4])[0-5]\\d");
    private static final DateTimeFormatter DATE = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("ddMMM")
            .appendValueReduced(ChronoField.YEAR, 2, 2, 1980)
            .toFormatter(Locale.US)
            .withResolverStyle(ResolverStyle.STRICT);

    /** In upper case, without the blanks around it. Columns beyond the end of a trimmed record are blank. */
    String text(int first, int last) {
        return content.substring(Math.min(first - 1, content.length()), Math.min(last, content.length()))
                .strip()
                .toUpperCase(Locale.ROOT);
    }

    /**
     * The text, which must match a pattern.
     *
     * @param expected the pattern in words, for the error message
     */
    String text(int first, int last, Pattern form, String expected) {
        String text = text(first, last);
        if (!form.matcher(text).matches()) {
            throw malformed(first, last, expected);
        }
        return text;
    }

    /** Seven columns. The open-ended date gives {@code unbounded}. */
    LocalDate date(int first, LocalDate unbounded) {
        String text = text(first, first + 6);
        try {
            return text.equals(OPEN_ENDED) ? unbounded : LocalDate.parse(text, DATE);
        } catch (DateTimeException e) {
            throw malformed(first, first + 6, "a date such as 04MAY26, or " + OPEN_ENDED);
        }
    }

    /** Four columns, as the time since midnight. */
    Duration clock(int first) {
        int clock = Integer.parseInt(text(first, first + 3, CLOCK, "a time such as 0630"));
        return Duration.ofHours(clock / 100).plusMinutes(clock % 100);
    }

    /** Five columns. */
    ZoneOffset offset(int first) {
        return ZoneOffset.of(text(first, first + 4, OFFSET, "a difference from UTC such as +0100"));
    }

    InputException malformed(int first, int last, String expected) {
        String columns =
                first == last ? "Column %s holds".formatted(first) : "Columns %s to %s hold".formatted(first, last);
        return fault(
                "%s %s, which is not %s.".formatted(columns, Problems.quote(text(first, last)), expected),
                "Correct it, and check that no column has shifted.");
    }

    InputException fault(String fault, String remedy) {
        return new InputException(new Problem(place.file(), place.line(), fault, remedy));
    }
}
