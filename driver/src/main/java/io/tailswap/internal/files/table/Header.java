package io.tailswap.internal.files.table;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.input.RowReader;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The positions of a table's columns in one file. */
final class Header {
    /** The column that gives the day of the row's clock times. */
    static final List<String> DATE_NAMES = List.of("date", "flight_date", "departure_date", "dep_date", "day", "dof");

    private final Table<?> table;
    private final Map<String, Integer> columnByName = new HashMap<>();

    /** For each of the table's columns and then the date, its position in a row, or -1. */
    private final int[] positions;

    private int width;

    Header(Table<?> table) {
        this.table = table;
        int count = table.columns().size();
        positions = new int[count + 1];
        Arrays.fill(positions, -1);
        if (table.columns().stream().anyMatch(Field::isTime)) {
            DATE_NAMES.forEach(name -> columnByName.put(Spelling.normalise(name), count));
        }
        for (int column = 0; column < count; column++) {
            for (String name : table.columns().get(column).otherNames()) {
                columnByName.put(Spelling.normalise(name), column);
            }
            columnByName.put(Spelling.normalise(nameOf(column)), column);
        }
    }

    boolean isColumn(String cell) {
        return columnByName.containsKey(Spelling.normalise(cell));
    }

    int position(int column) {
        return positions[column];
    }

    int datePosition() {
        return positions[positions.length - 1];
    }

    int width() {
        return width;
    }

    /**
     * Takes the row with the most column names as the header, and returns the rows below it. Empty if there is no
     * header.
     */
    Optional<List<RowReader.Row>> locate(List<RowReader.Row> top, String file, Problems problems) {
        if (top.isEmpty()) {
            problems.error(new Place(file, 1), "The file has no header.", advice());
            return Optional.empty();
        }
        RowReader.Row header = Collections.max(top, Comparator.comparingLong(row -> count(row, this::isColumn)));
        Place place = new Place(file, header.line());
        if (count(header, this::isColumn) == 0) {
            problems.error(place, Problems.quote(String.join(",", header.cells())) + " is not a header.", advice());
            return Optional.empty();
        }
        int index = top.indexOf(header);
        for (RowReader.Row above : top.subList(0, index)) {
            if (count(above, cell -> !cell.isEmpty())
                    >= Math.max(2, requiredNames().count())) {
                problems.warn(
                        new Place(file, above.line()),
                        "The row is above the header, so it is ignored.",
                        "If it is data, move it below line " + header.line() + ".");
            }
        }
        width = header.cells().size();
        match(header.cells(), place, problems);
        return Optional.of(top.subList(index + 1, top.size()));
    }

    /** If a column appears under both its own name and an alias, the own name is used and the alias is ignored. */
    private void match(List<String> cells, Place place, Problems problems) {
        List<String> unknown = new ArrayList<>();
        for (int position = 0; position < cells.size(); position++) {
            String cell = cells.get(position);
            Integer column = columnByName.get(Spelling.normalise(cell));
            if (column == null) {
                unknown.add(cell);
            } else if (positions[column] < 0) {
                positions[column] = position;
            } else {
                String rival = cells.get(positions[column]);
                String both = Problems.quote(rival) + " and " + Problems.quote(cell);
                if (isOwnName(rival, column) == isOwnName(cell, column)) {
                    problems.error(
                            place, "The column " + nameOf(column) + " appears twice, as " + both + ".", "Remove one.");
                } else {
                    positions[column] = isOwnName(cell, column) ? position : positions[column];
                    problems.warn(place, both + " name one column.", "Only " + nameOf(column) + " is read.");
                }
            }
        }
        checkAbsent(unknown, place, problems);
    }

    /** A misspelt column name is an error, because ignoring it would replace the user's values with defaults. */
    private void checkAbsent(List<String> unknown, Place place, Problems problems) {
        Set<String> absent = IntStream.range(0, table.columns().size())
                .filter(column -> positions[column] < 0)
                .mapToObj(this::nameOf)
                .collect(Collectors.toCollection(HashSet::new));
        for (String cell : unknown) {
            String name = Spelling.canonical(cell);
            String fault = "The column " + Problems.quote(name) + " is not known.";
            Optional<String> meant = Spelling.nearest(name, absent);
            if (meant.isPresent()) {
                absent.remove(meant.get());
                problems.error(place, fault, "Did you mean " + meant.get() + "?");
            } else if (!name.isEmpty()) {
                problems.warn(place, fault, "It is ignored.");
            }
        }
        requiredNames()
                .filter(absent::contains)
                .forEach(name -> problems.error(place, "The column " + name + " is missing.", advice()));
    }

    private boolean isOwnName(String cell, int column) {
        return Spelling.normalise(cell).equals(Spelling.normalise(nameOf(column)));
    }

    private String nameOf(int column) {
        return column < table.columns().size() ? table.columns().get(column).name() : DATE_NAMES.get(0);
    }

    private static long count(RowReader.Row row, Predicate<String> test) {
        return row.cells().stream().filter(test).count();
    }

    private Stream<String> requiredNames() {
        return table.columns().stream()
                .filter(column -> column.presence() != Field.Presence.NOTHING)
                .map(Field::name);
    }

    private String advice() {
        return "A row near the top must name at least " + requiredNames().collect(Collectors.joining(",")) + ".";
    }
}
