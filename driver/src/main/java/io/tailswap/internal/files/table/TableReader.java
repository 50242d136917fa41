package io.tailswap.internal.files.table;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.Placeholders;
import io.tailswap.internal.files.input.RowReader;
import io.tailswap.internal.files.input.TableSource;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one table once, and converts its rows to entries. */
final class TableReader {

    private final Table<?> table;
    private final TableSource source;
    private final Conventions conventions;
    private final Problems problems;
    private final Header header;

    private int headerEnd;
    private boolean mayWarnOfEncoding;

    TableReader(Table<?> table, TableSource source, Conventions conventions, Problems problems) {
        this.table = table;
        this.source = source;
        this.conventions = conventions;
        this.problems = problems;
        header = new Header(table);
    }

    void forEach(Consumer<Entry> action) {
        try (RowReader rows = source.open(conventions.codePage(), header::isColumn)) {
            Deque<RowReader.Row> ahead = new ArrayDeque<>();
            if (!readHeader(rows, ahead)) {
                return;
            }
            mayWarnOfEncoding = rows.isEncodingGuessed();
            Notation notation = new Notation(conventions, rows.suggestsDecimalPoint(), this::scan);
            TimeCells times = new TimeCells(table.times(), conventions, notation, problems);
            int count = 0;
            for (RowReader.Row row = next(ahead, rows); row != null; row = next(ahead, rows)) {
                Place place = new Place(source.name(), row.line());
                if (++count > table.mostRows().most()) {
                    throw new InputException(new Problem(
                            place.file(), place.line(), table.mostRows().fault(), "Leave out what is not needed."));
                }
                if (isData(row, place)) {
                    action.accept(entryOf(row, place, times, rows.hasEqualRows()));
                }
            }
        } catch (IOException failure) {
            source.report(failure, problems);
        } catch (UncheckedIOException failure) {
            source.report(Objects.requireNonNull(failure.getCause()), problems);
        }
    }

    private boolean readHeader(RowReader rows, Deque<RowReader.Row> ahead) throws IOException {
        List<RowReader.Row> top = new ArrayList<>();
        while (top.size() < RowReader.HEADER_SEARCH) {
            RowReader.Row row = rows.next();
            if (row == null) {
                break;
            }
            top.add(row);
        }
        Optional<List<RowReader.Row>> below = header.locate(top, source.name(), problems);
        below.ifPresent(ahead::addAll);
        headerEnd = top.size() - ahead.size();
        return below.isPresent();
    }

    private static RowReader.@Nullable Row next(Deque<RowReader.Row> ahead, RowReader rows) throws IOException {
        return ahead.isEmpty() ? rows.next() : ahead.poll();
    }

    private boolean isData(RowReader.Row row, Place place) {
        if (header.isRepeatedBy(row) || ReportLines.isRule(row)) {
            return false;
        }

        if (ReportLines.isTotalOrUnits(row)
                || (ReportLines.isRemark(row)
                        && header.isSparse(row)
                        && table.columns().stream().anyMatch(Field::isTime))) {
            problems.warn(
                    place,
                    "The row " + Problems.quote(ReportLines.firstCell(row))
                            + " is taken to hold a total, units or a remark.",
                    "It is ignored.",
                    Cause.recurring("remark"));
            return false;
        }
        return true;
    }

    private Entry entryOf(RowReader.Row row, Place place, TimeCells times, boolean equalRows) {
        Entry entry = new Entry(place);
        if (equalRows && !fits(row, entry)) {
            entry.reject();
            return entry;
        }
        String date = header.datePosition() < 0 ? "" : row.cell(header.datePosition());
        for (int column = 0; column < table.columns().size(); column++) {
            Field<?, ?> field = table.columns().get(column);
            if (header.position(column) >= 0) {
                String cell = row.cell(header.position(column));
                String text = field.isPlaceholder(cell) ? "" : cell;
                mayWarnOfEncoding = mayWarnOfEncoding && !Entry.warnOfCodePage(text, place, problems);
                if (field.isTime() && !text.isEmpty() && text.length() <= InputLimit.VALUE_LENGTH.most()) {
                    times.read(entry, field, text, Placeholders.matches(date) ? "" : date, header.clock(column));
                } else {
                    entry.accept(field, text, place, times.notation(), problems);
                }
            } else if (field.presence() != Field.Presence.NOTHING) {
                entry.reject();
            }
        }

        return entry;
    }

    private boolean fits(RowReader.Row row, Entry entry) {
        List<String> cells = row.cells();
        if (cells.size() == header.width()) {
            return true;
        }
        String fault = "The row has %s cells, and the header has %s.".formatted(cells.size(), header.width());
        if (cells.size() < header.width()) {
            entry.markCutShort();
            problems.warn(
                    entry.place(), fault, "The last columns are taken to be empty.", Cause.recurring("short row"));
        } else if (!String.join("", cells.subList(header.width(), cells.size())).isEmpty()) {
            problems.error(
                    entry.place(),
                    fault,
                    "Put quotes around any number or text that holds the separator.",
                    Cause.recurring("long row"));
            return false;
        }
        return true;
    }

    /** Reads the file a second time, to detect the format of its dates and numbers. */
    private void scan(Notation.FormatDetector detector) {
        try (RowReader rows = source.open(conventions.codePage(), header::isColumn)) {
            int count = 0;
            for (RowReader.Row row = rows.next(); row != null; row = rows.next()) {
                if (++count > headerEnd) {
                    scanRow(row, detector);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void scanRow(RowReader.Row row, Notation.FormatDetector detector) {
        if (header.datePosition() >= 0) {
            detector.date(row.cell(header.datePosition()));
        }
        for (int column = 0; column < table.columns().size(); column++) {
            Field<?, ?> field = table.columns().get(column);
            if (header.position(column) >= 0 && (field.isTime() || field.isDate())) {
                detector.date(row.cell(header.position(column)));
            } else if (header.position(column) >= 0 && field.isNumber()) {
                detector.number(row.cell(header.position(column)));
            }
        }
    }
}
