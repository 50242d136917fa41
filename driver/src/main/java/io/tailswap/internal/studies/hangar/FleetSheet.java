package io.tailswap.internal.studies.hangar;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.input.RowReader;
import io.tailswap.internal.files.input.TableSource;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A sheet of a fleet's workbook. Headings may repeat or be missing there, so it is no {@link Table}. A bad cell throws an {@link InputException}. */
record FleetSheet(String name, List<RowReader.Row> rows) {
    private static final String TAIL = "A/C TAIL";

    private static final Notation NOTATION =
            Notation.of(new Conventions(ZoneOffset.UTC, null, null, Conventions.DecimalMark.POINT, null));

    /** One row, under the sheet's first. */
    record Line(FleetSheet sheet, RowReader.Row row) {
        Place place() {
            return new Place(sheet.name(), row.line());
        }

        boolean has(String heading) {
            return !sheet.positions(heading).isEmpty();
        }

        String tail() {
            return get(TAIL, ValueType.TEXT);
        }

        <T> T get(String heading, ValueType<T> type) {
            return at(sheet.required(heading).get(0), type);
        }

        /** The cells under every heading of a name, as far as they are filled. */
        <T> List<T> all(String heading, ValueType<T> type) {
            List<Integer> positions = sheet.required(heading);
            return positions.stream()
                    .takeWhile(position -> position.equals(positions.get(0))
                            || !row.cell(position).isEmpty())
                    .map(position -> at(position, type))
                    .toList();
        }

        <T> T at(int position, ValueType<T> type) {
            String fault = "%s in column %s ".formatted(Problems.quote(row.cell(position)), position + 1);
            if (row.cell(position).isEmpty()) {
                throw FleetValues.refusal(
                        place(), "Column " + (position + 1) + " is empty.", "Give " + type.description() + ".");
            }
            try {
                return type.parser().parse(row.cell(position), NOTATION);
            } catch (BadValueException bad) {
                throw FleetValues.refusal(place(), fault + bad.fault() + ".", bad.remedy());
            }
        }
    }

    static FleetSheet of(TableSource source) {
        try (RowReader reader = source.open(null, any -> false)) {
            List<RowReader.Row> rows = new ArrayList<>();
            for (RowReader.Row row = reader.next(); row != null; row = reader.next()) {
                rows.add(row);
            }
            return new FleetSheet(source.name(), rows);
        } catch (IOException failure) {
            Problems problems = new Problems();
            source.report(failure, problems);
            problems.throwIfAnyError();
            throw new UncheckedIOException(failure);
        }
    }

    /** All its rows, for a sheet with no headings. */
    List<Line> lines() {
        return rows.stream().map(row -> new Line(this, row)).toList();
    }

    /** The rows under its headings, which are in the first row that has this one. */
    List<Line> under(String heading) {
        if (rows.isEmpty()) {
            return List.of();
        }
        FleetSheet headed = IntStream.range(0, rows.size())
                .mapToObj(top -> new FleetSheet(name, rows.subList(top, rows.size())))
                .filter(rest -> !rest.positions(heading).isEmpty())
                .findFirst()
                .orElse(this);
        headed.required(heading);
        return headed.lines().stream().skip(1).toList();
    }

    /** The rows of its aircraft. */
    List<Line> tails() {
        return under(TAIL);
    }

    Line ofTail(String tail) {
        return only(tails().stream().filter(line -> line.tail().equals(tail)).toList(), tail);
    }

    /** The row whose first cell is a name. */
    Line ofKey(String key) {
        return only(
                lines().stream()
                        .filter(line -> line.row().cell(0).equalsIgnoreCase(key))
                        .toList(),
                key);
    }

    private Line only(List<Line> found, String key) {
        if (found.size() != 1) {
            throw FleetValues.refusal(
                    found.isEmpty() ? Place.of(name) : found.get(1).place(),
                    "%s has %s rows.".formatted(Problems.quote(key), found.size()),
                    "Give it one.");
        }
        return found.get(0);
    }

    private List<Integer> positions(String heading) {
        return IntStream.range(0, rows.get(0).cells().size())
                .filter(position -> rows.get(0).cell(position).equalsIgnoreCase(heading))
                .boxed()
                .toList();
    }

    private List<Integer> required(String heading) {
        if (positions(heading).isEmpty()) {
            throw FleetValues.refusal(
                    new Place(name, rows.get(0).line()), "There is no column " + heading + ".", "Add it.");
        }
        return positions(heading);
    }
}
