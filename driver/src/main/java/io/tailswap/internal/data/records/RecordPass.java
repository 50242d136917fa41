package io.tailswap.internal.data.records;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.input.RowReader;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One pass over the rows of a file of on-time records. It decides which faults spoil a row, and which the file. */
final class RecordPass {
    private static final int NOTE_CELLS = 3;

    /** Marks alone, or a word as in "10 rows selected". The codes and dates in a row of data are not words. */
    private static final Pattern NOTE = Pattern.compile("\\p{L}{4}|^\\W+$");

    private final InputFile input;
    private final Conventions conventions;
    private final HeadedRows rows;
    private final OnTimeLayout layout;
    private final RecordParser parser;
    private final Problems problems;
    private final SwappedFlights swapped = new SwappedFlights();
    private int line;
    private int shortRows;
    private int firstShortLine;

    RecordPass(InputFile input, Conventions conventions, HeadedRows rows, Problems problems) {
        this.input = input;
        this.conventions = conventions;
        this.rows = rows;
        this.problems = problems;
        line = rows.header().line();
        layout = new OnTimeLayout(rows.header().cells());
        parser = new RecordParser(
                layout,
                new RecordDates(conventions, this::scanDates, this::warnOfOrder),
                new Notation(conventions, rows.suggestsDecimalPoint(), this::scanNumbers),
                this::warnOfTail);
    }

    void run(Predicate<LocalDate> wanted, BiConsumer<OnTimeRecord, Place> valid, Consumer<BadRow> bad)
            throws IOException {
        try {
            layout.requireComplete();
            RowReader.Row row = rows.next();
            while (row != null) {
                line = row.line();
                RowReader.Row next = rows.next();
                checkEnd(row, next == null);
                read(row, wanted, valid, bad);
                row = next;
            }
            dropRepeatedSwaps();
            swapped.release(valid, problems);
        } catch (BadValueException fault) {
            problems.error(place(), fault.fault(), fault.remedy());
        } catch (RecordDates.UnclearOrderException unclear) {
            problems.error(place(), unclear.reason().fault(), unclear.reason().remedy());
        }
        if (shortRows > 0) {
            problems.warn(
                    new Place(input.name(), firstShortLine),
                    "Rows with fewer cells than the header, from here on: " + shortRows + ".",
                    "Their last columns are taken to be empty.");
        }
    }

    /** A short last row shows that the file is cut, unless the file often leaves out empty cells. */
    private void checkEnd(RowReader.Row row, boolean isLast) throws BadValueException {
        if (!rows.hasEqualRows() || !layout.isShort(row)) {
            return;
        }
        boolean isCut = layout.fits(row) ? shortRows == 0 : !isNote(row);
        if (isLast && isCut) {
            throw layout.wrongWidth(row);
        }
        if (layout.fits(row) && shortRows++ == 0) {
            firstShortLine = line;
        }
    }

    private void read(
            RowReader.Row row, Predicate<LocalDate> wanted, BiConsumer<OnTimeRecord, Place> valid, Consumer<BadRow> bad)
            throws BadValueException {
        LocalDate date = null;
        try {
            if (rows.hasEqualRows() && !layout.fits(row)) {
                throw layout.wrongWidth(row);
            }
            date = parser.date(row);
            if (!wanted.test(date)) {
                return;
            }
            if (parser.isMarkedDuplicate(row)) {
                swapped.add(parser.parse(row, date), place());
            } else {
                valid.accept(parser.parse(row, date), place());
            }
        } catch (BadValueException fault) {
            if (date == null && isNote(row)) {
                problems.warn(
                        place(),
                        Problems.quote(String.join(" ", row.cells()).strip()) + " is not a flight.",
                        "It is ignored.");
            } else if (date != null || !isRepeatedHeader(row)) {
                bad.accept(new BadRow(
                        new Problem(input.name(), line, fault.fault(), fault.remedy()), date, carriersOf(row)));
            }
        }
    }

    /** Marked rows are rare, so a second pass costs less than a memory of every flight. */
    private void dropRepeatedSwaps() {
        Set<LocalDate> dates = swapped.dates();
        if (!dates.isEmpty()) {
            scan(row -> {
                unmarkedRecord(row, dates).ifPresent(swapped::dropRepeatsOf);
                return true;
            });
        }
    }

    private Optional<OnTimeRecord> unmarkedRecord(RowReader.Row row, Set<LocalDate> dates) {
        try {
            LocalDate date = parser.date(row);
            return dates.contains(date) && (!rows.hasEqualRows() || layout.fits(row)) && !parser.isMarkedDuplicate(row)
                    ? Optional.of(parser.parse(row, date))
                    : Optional.empty();
        } catch (BadValueException reportedInFirstPass) {
            return Optional.empty();
        }
    }

    /** Files that were joined repeat their header. */
    private boolean isRepeatedHeader(RowReader.Row row) throws BadValueException {
        if (row.cells().stream().noneMatch(OnTimeColumn::isName)) {
            return false;
        }
        OnTimeLayout repeated = new OnTimeLayout(row.cells());
        if (repeated.isRecognised() && !repeated.hasSameColumnsAs(layout)) {
            throw new BadValueException(
                    "A second header has other columns than that on line "
                            + rows.header().line() + ".",
                    "Give each part as a file of its own.");
        }
        return repeated.isRecognised();
    }

    private Set<String> carriersOf(RowReader.Row row) {

        String carrier = layout.cell(row, OnTimeColumn.CARRIER);
        if (RecordParser.isMissing(carrier)) {
            return Set.of(BadRow.ANY_CARRIER);
        }
        // In a row of the wrong width, the code may have shifted to any cell.
        return (layout.fits(row) ? Stream.of(carrier) : row.cells().stream().filter(cell -> !cell.isEmpty()))
                .map(Spelling::fold)
                .collect(Collectors.toSet());
    }

    /** Whether a row without a date is a note or a total. */
    private boolean isNote(RowReader.Row row) {
        if (layout.fits(row)
                && Stream.of(OnTimeColumn.CARRIER, OnTimeColumn.ORIGIN, OnTimeColumn.DESTINATION)
                        .allMatch(column -> layout.cell(row, column).isEmpty())) {
            return true;
        }
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return filled.size() <= NOTE_CELLS && NOTE.matcher(filled.get(0)).find();
    }

    private void warnOfOrder(String date) {
        problems.warn(
                place(),
                "No day is above 12, so " + Problems.quote(date) + " is taken to have the month first.",
                "If the day is first, add --date-order day_first.");
    }

    private void warnOfTail(String tail) {
        problems.warn(
                place(),
                "The tail " + Problems.quote(tail) + " has characters that no registration has.",
                "It is used as it is. If it looks wrong, correct it or save the file as UTF-8.");
    }

    private void scanDates(Predicate<String> goesOn) {
        scan(row -> goesOn.test(layout.cell(row, OnTimeColumn.DATE)));
    }

    private void scanNumbers(Notation.FormatDetector detector) {
        Set<String> seen = new HashSet<>();
        scan(row -> {
            for (OnTimeColumn column : RecordParser.NUMBERS) {
                String text = layout.cell(row, column);
                if (seen.add(text)) {
                    detector.number(text);
                }
            }
            return true;
        });
    }

    /** Reads the file a second time, for as long as the predicate holds. */
    private void scan(Predicate<RowReader.Row> goesOn) {
        try (HeadedRows again = HeadedRows.of(input, conventions.codePage(), OnTimeColumn::isName)) {
            RowReader.Row row = again.next();
            while (row != null && goesOn.test(row)) {
                row = again.next();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Place place() {
        return new Place(input.name(), line);
    }
}
