package io.tailswap.internal.data.records;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.Placeholders;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.input.RowReader;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Turns the rows of one file into records. A few thousand texts fill a whole file, so each is parsed only once. */
final class RecordParser {
    /** The columns whose values show the file's decimal mark. */
    static final List<OnTimeColumn> NUMBERS = List.of(
            OnTimeColumn.ELAPSED,
            OnTimeColumn.DEPARTURE_DELAY,
            OnTimeColumn.ARRIVAL_DELAY,
            OnTimeColumn.AIR_TIME,
            OnTimeColumn.CANCELLED);

    /** Placeholders that carriers have reported instead of a tail number. */
    private static final Pattern NO_TAIL = Pattern.compile("0*|.?NKNO.*");

    private static final Pattern AIRPORT = Pattern.compile("[A-Z]{3}");
    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9][.,]\\d{3}");
    private static final Pattern LOCAL_CLOCK = Pattern.compile("(?i)\\d\\d?[:h][\\d:]+(?:\\.0+)? *(?:[ap]\\.?m\\.?)?");
    private static final ValueType<Double> NUMBER = ValueType.number(-Double.MAX_VALUE, Double.MAX_VALUE);
    private static final ValueType<Integer> DURATION = ValueType.minutes(0, Integer.MAX_VALUE);
    private static final Notation UTC = Notation.of(Conventions.in(ZoneOffset.UTC));
    private static final int END_OF_DAY = 2400;
    private static final int MOST_REMEMBERED = 20_000;

    private final OnTimeLayout layout;
    private final Notation notation;
    private final Consumer<String> oddTail;
    private final Values<LocalDate> dates;
    private final Values<String> codes = new Values<>((text, row) -> code(text));
    private final Values<String> tails = new Values<>((text, row) -> tail(text));
    private final Values<Double> numbers = new Values<>((text, row) -> number(text));
    private final Values<Integer> wholes = new Values<>((text, row) -> whole(text));
    private final Values<String> flightNumbers = new Values<>((text, row) -> String.valueOf(whole(text)));
    private final Values<Integer> clocks = new Values<>((text, row) -> clock(text));
    private final Values<Boolean> flags = new Values<>((text, row) -> flag(text));

    private boolean hasOddTail;

    /** The consumer is told the first tail that is not printable ASCII, since its encoding may be misread. */
    RecordParser(OnTimeLayout layout, RecordDates order, Notation notation, Consumer<String> oddTail) {
        this.oddTail = oddTail;
        this.layout = layout;
        this.notation = notation;
        dates = new Values<>((text, row) -> order.parse(required(text), layout.cell(row, OnTimeColumn.MONTH)));
    }

    /** Parses only the date, so that a row can be skipped cheaply. */
    LocalDate date(RowReader.Row row) throws BadValueException {
        if (layout.has(OnTimeColumn.DATE)) {
            return dates.in(row, OnTimeColumn.DATE);
        }
        try {
            return LocalDate.of(
                    wholes.in(row, OnTimeColumn.YEAR),
                    wholes.in(row, OnTimeColumn.MONTH),
                    wholes.in(row, OnTimeColumn.DAY));
        } catch (DateTimeException impossible) {
            throw layout.inCell(
                    row,
                    OnTimeColumn.DAY,
                    new BadValueException("is not on the calendar", "Check the year, month and day."));
        }
    }

    OnTimeRecord parse(RowReader.Row row, LocalDate date) throws BadValueException {
        String tail = tails.in(row, OnTimeColumn.TAIL);
        return new OnTimeRecord(
                date,
                codes.in(row, OnTimeColumn.CARRIER),
                flightNumbers.in(row, OnTimeColumn.NUMBER),
                tail.isEmpty() ? null : tail,
                codes.in(row, OnTimeColumn.ORIGIN),
                codes.in(row, OnTimeColumn.DESTINATION),
                clocks.in(row, OnTimeColumn.DEPARTURE),
                clocks.in(row, OnTimeColumn.ARRIVAL),
                numbers.in(row, OnTimeColumn.ELAPSED),
                numbers.in(row, OnTimeColumn.DEPARTURE_DELAY),
                numbers.in(row, OnTimeColumn.ARRIVAL_DELAY),
                numbers.in(row, OnTimeColumn.TAXI_OUT),
                numbers.in(row, OnTimeColumn.AIR_TIME),
                numbers.in(row, OnTimeColumn.TAXI_IN),
                flags.in(row, OnTimeColumn.CANCELLED),
                flags.in(row, OnTimeColumn.DIVERTED));
    }

    boolean isMarkedDuplicate(RowReader.Row row) throws BadValueException {
        return layout.has(OnTimeColumn.DUPLICATE) && flags.in(row, OnTimeColumn.DUPLICATE);
    }

    static boolean isMissing(String text) {
        return text.isEmpty() || Placeholders.matches(text);
    }

    private static String required(String text) throws BadValueException {
        if (isMissing(text)) {
            throw new BadValueException("is a missing value", "Fill it in, or remove the row.");
        }
        return text;
    }

    private static String code(String text) throws BadValueException {
        if (text.indexOf('\uFFFD') >= 0) {
            throw new BadValueException("has a damaged character", "Save the file as UTF-8.");
        }
        // Some placeholders, such as TBN, are also the codes of airports.
        String given = AIRPORT.matcher(text).matches() ? text : required(text);
        return Spelling.fold(ValueType.TEXT.parser().parse(given, UTC));
    }

    /** Empty if there is none. */
    private String tail(String text) {
        String tail = Spelling.fold(text);
        if (isMissing(text) || text.startsWith("#") || NO_TAIL.matcher(tail).matches()) {
            return "";
        }
        if (!hasOddTail && tail.chars().anyMatch(character -> character < ' ' || character > '~')) {
            hasOddTail = true;
            oddTail.accept(text);
        }
        return tail;
    }

    private double number(String text) throws BadValueException {
        try {
            if (isMissing(text)) {
                return Double.NaN;
            }
            return text.indexOf(':') < 0
                    ? NUMBER.parser().parse(text, notation)
                    : DURATION.parser().parse(text, notation).doubleValue();
        } catch (BadValueException bad) {
            if (THOUSANDS.matcher(text).matches()) {
                // The file shows no decimal mark, and the records hold only whole numbers.
                return Double.parseDouble(text.replaceFirst("[.,]", ""));
            }
            throw new BadValueException(bad.fault(), "Write it like 97 or 1205.00.");
        }
    }

    private int whole(String text) throws BadValueException {
        double value = number(required(text));
        if (value < 0 || value != (int) value) {
            throw new BadValueException("is not a whole number from 0", "Correct it, or remove the row.");
        }
        return (int) value;
    }

    /** Minutes since midnight. */
    private int clock(String text) throws BadValueException {
        BadValueException notAClock =
                new BadValueException("is not a time of day", "Write it as hhmm, from 0 to 2400.");
        if (LOCAL_CLOCK.matcher(text).matches()) {
            try {
                Instant time = Times.read(LocalDate.EPOCH + " " + text, UTC.zone(), UTC)
                        .time();
                return (int) Duration.between(Instant.EPOCH, time).toMinutes();
            } catch (BadValueException offTheClock) {
                throw notAClock;
            }
        }
        int hhmm = whole(text);
        if (hhmm > END_OF_DAY || hhmm % 100 >= 60) {
            throw notAClock;
        }
        return hhmm / 100 * 60 + hhmm % 100;
    }

    private boolean flag(String text) throws BadValueException {
        boolean isWord = !isMissing(text) && Character.isLetter(text.charAt(0));
        return isWord ? ValueType.TRUTH.parser().parse(text, notation) : number(text) > 0;
    }

    @FunctionalInterface
    private interface CellParser<T> {
        T parse(String text, RowReader.Row row) throws BadValueException;
    }

    /** The values of one kind, each remembered by its text. */
    private final class Values<T> {
        private final CellParser<T> parser;
        private final Map<String, T> known = new HashMap<>();

        Values(CellParser<T> parser) {
            this.parser = parser;
        }

        T in(RowReader.Row row, OnTimeColumn column) throws BadValueException {
            String text = layout.cell(row, column);
            T value = known.get(text);
            if (value == null) {
                try {
                    value = parser.parse(text, row);
                } catch (BadValueException bad) {
                    throw layout.inCell(row, column, bad);
                }
                if (known.size() < MOST_REMEMBERED) {
                    known.put(text, value);
                }
            }
            return value;
        }
    }
}
