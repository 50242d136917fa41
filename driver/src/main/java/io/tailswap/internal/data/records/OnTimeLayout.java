package io.tailswap.internal.data.records;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.problem.Problems;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The positions of the columns in one file: Data Expo 2009, TranStats' field picker or monthly archive, or Kaggle's
 * 2015 set. It is immutable, so tasks may share it.
 */
public final class OnTimeLayout implements Serializable {
    private static final long serialVersionUID = 1;

    private static final List<OnTimeColumn> REQUIRED = List.of(
            OnTimeColumn.CARRIER,
            OnTimeColumn.NUMBER,
            OnTimeColumn.ORIGIN,
            OnTimeColumn.DESTINATION,
            OnTimeColumn.DEPARTURE,
            OnTimeColumn.ARRIVAL,
            OnTimeColumn.ELAPSED);
    private static final List<OnTimeColumn> DATE_PARTS =
            List.of(OnTimeColumn.YEAR, OnTimeColumn.MONTH, OnTimeColumn.DAY);
    private static final Pattern ISO_DATE =
            Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)(?:[ T].*)?");
    private static final Pattern US_DATE = Pattern.compile("(?<month>\\d\\d?)/(?<day>\\d\\d?)/(?<year>\\d{4})(?: .*)?");

    /** Placeholders that carriers have reported instead of a tail number. */
    private static final Pattern NO_TAIL = Pattern.compile("0*|.?NKNO.*", Pattern.CASE_INSENSITIVE);

    private static final int END_OF_DAY = 2400;

    private final String[] header;
    private final EnumMap<OnTimeColumn, Integer> positions = new EnumMap<>(OnTimeColumn.class);

    private OnTimeLayout(List<String> header) {
        this.header = header.toArray(String[]::new);
        for (OnTimeColumn column : OnTimeColumn.values()) {
            positions.put(column, column.positionIn(header));
        }
    }

    /** The layout of a header that has a date, carrier, flight number, both airports and the scheduled times. */
    public static Optional<OnTimeLayout> of(List<String> header) {
        return missingFrom(header).isEmpty() ? Optional.of(new OnTimeLayout(header)) : Optional.empty();
    }

    /** The names of the required columns that a header lacks. */
    public static List<String> missingFrom(List<String> header) {
        Predicate<OnTimeColumn> absent = column -> column.positionIn(header) < 0;
        Stream<OnTimeColumn> date =
                DATE_PARTS.stream().anyMatch(absent) ? Stream.of(OnTimeColumn.DATE) : Stream.empty();
        return Stream.concat(date, REQUIRED.stream())
                .filter(absent)
                .map(OnTimeColumn::title)
                .toList();
    }

    /** Parses a row whose quotes have been removed. An empty cell and NA are missing values. */
    public OnTimeRecord parse(List<String> cells) throws BadValueException {
        LocalDate date = date(cells);
        String tail = text(cells, OnTimeColumn.TAIL);
        return new OnTimeRecord(
                date,
                required(cells, OnTimeColumn.CARRIER),
                String.valueOf(whole(cells, OnTimeColumn.NUMBER)),
                NO_TAIL.matcher(tail).matches() ? null : tail.toUpperCase(Locale.ROOT),
                required(cells, OnTimeColumn.ORIGIN),
                required(cells, OnTimeColumn.DESTINATION),
                clock(cells, OnTimeColumn.DEPARTURE),
                clock(cells, OnTimeColumn.ARRIVAL),
                number(cells, OnTimeColumn.ELAPSED),
                number(cells, OnTimeColumn.DEPARTURE_DELAY),
                number(cells, OnTimeColumn.ARRIVAL_DELAY),
                number(cells, OnTimeColumn.TAXI_OUT),
                number(cells, OnTimeColumn.AIR_TIME),
                number(cells, OnTimeColumn.TAXI_IN),
                flag(cells, OnTimeColumn.CANCELLED),
                flag(cells, OnTimeColumn.DIVERTED));
    }

    /** Parses only the date, so that a row can be skipped cheaply. A row of the wrong width is still an error. */
    LocalDate date(List<String> cells) throws BadValueException {
        checkWidth(cells.size());
        boolean inParts = position(OnTimeColumn.DATE) < 0;
        try {
            if (inParts) {
                return LocalDate.of(
                        whole(cells, OnTimeColumn.YEAR),
                        whole(cells, OnTimeColumn.MONTH),
                        whole(cells, OnTimeColumn.DAY));
            }
            String text = text(cells, OnTimeColumn.DATE);
            Matcher date = (text.indexOf('/') < 0 ? ISO_DATE : US_DATE).matcher(text);
            if (!date.matches()) {
                throw bad(cells, OnTimeColumn.DATE, "is not a date", "Write it like 2015-04-28 or 4/28/2015.");
            }
            return LocalDate.of(
                    Integer.parseInt(date.group("year")),
                    Integer.parseInt(date.group("month")),
                    Integer.parseInt(date.group("day")));
        } catch (DateTimeException impossible) {
            throw bad(
                    cells,
                    inParts ? OnTimeColumn.DAY : OnTimeColumn.DATE,
                    "is not on the calendar",
                    "Check the year, month and day.");
        }
    }

    /** TranStats ends lines with a comma, so an unnamed last column is optional. */
    private void checkWidth(int width) throws BadValueException {
        boolean lacksOnlyUnnamed = width == header.length - 1 && header[width].isEmpty();
        if (width != header.length && !lacksOnlyUnnamed) {
            throw new BadValueException(
                    "The row has %s cells, and the header has %s.".formatted(width, header.length),
                    width < header.length
                            ? "Is the file cut short? Download it again."
                            : "Put quotes around any text that holds a comma.");
        }
    }

    private int position(OnTimeColumn column) {
        return positions.getOrDefault(column, -1);
    }

    private String text(List<String> cells, OnTimeColumn column) {
        String text = position(column) < 0 ? "" : cells.get(position(column)).strip();
        return text.equals("NA") ? "" : text;
    }

    private String required(List<String> cells, OnTimeColumn column) throws BadValueException {
        String text = text(cells, column);
        if (text.isEmpty()) {
            throw bad(cells, column, "is a missing value", "Fill it in, or remove the row.");
        }
        return text;
    }

    private double number(List<String> cells, OnTimeColumn column) throws BadValueException {
        String text = text(cells, column);
        try {
            return text.isEmpty() ? Double.NaN : new BigDecimal(text).doubleValue();
        } catch (NumberFormatException malformed) {
            throw bad(cells, column, "is not a number", "Write it like 97 or 97.00.");
        }
    }

    private int whole(List<String> cells, OnTimeColumn column) throws BadValueException {
        required(cells, column);
        double value = number(cells, column);
        if (value < 0 || value != (int) value) {
            throw bad(cells, column, "is not a whole number from 0", "Correct it, or remove the row.");
        }
        return (int) value;
    }

    private int clock(List<String> cells, OnTimeColumn column) throws BadValueException {
        int hhmm = whole(cells, column);
        if (hhmm > END_OF_DAY || hhmm % 100 >= 60) {
            throw bad(cells, column, "is not a time of day", "Write it as hhmm, from 0 to 2400.");
        }
        return hhmm / 100 * 60 + hhmm % 100;
    }

    private boolean flag(List<String> cells, OnTimeColumn column) throws BadValueException {
        String text = text(cells, column);
        return text.equalsIgnoreCase("true") || (!text.equalsIgnoreCase("false") && number(cells, column) > 0);
    }

    private BadValueException bad(List<String> cells, OnTimeColumn column, String fault, String remedy) {
        int position = position(column);
        return new BadValueException(
                header[position] + " " + Problems.quote(cells.get(position)) + " " + fault + ".", remedy);
    }
}
