package io.tailswap.internal.files.table;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Lookalikes;
import io.tailswap.internal.files.field.Placeholders;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.input.RowReader;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The positions of a table's columns in one file. */
final class Header {
    private final Table<?> table;
    private final ColumnNames names;

    /** For each of the table's columns and then the date, the headers that name it, the best first. */
    private final List<List<Candidate>> candidates = new ArrayList<>();

    private List<String> cells = List.of();

    private record Candidate(int position, ColumnNames.Match match, boolean isForeign) {}

    Header(Table<?> table) {
        this.table = table;
        names = new ColumnNames(table);
        IntStream.rangeClosed(0, table.columns().size()).forEach(column -> candidates.add(new ArrayList<>()));
    }

    boolean isColumn(String cell) {
        return names.find(cell).isPresent();
    }

    /** A column's position in a row, or -1. */
    int position(int column) {
        return candidates.get(column).isEmpty()
                ? -1
                : candidates.get(column).get(0).position();
    }

    ColumnNames.Clock clock(int column) {
        return candidates.get(column).get(0).match().clock();
    }

    int datePosition() {
        return position(table.columns().size());
    }

    /** Whether a row is the header again, as at the top of each page of a report. */
    boolean isRepeatedBy(RowReader.Row row) {
        return IntStream.range(0, cells.size())
                .allMatch(position -> cells.get(position).equals(row.cell(position)));
    }

    /** Whether a row has too few values to be data. */
    boolean isSparse(RowReader.Row row) {
        return count(row, cell -> !cell.isEmpty()) < Math.max(2, requiredNames().count());
    }

    int width() {
        return cells.size();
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
            if (!isSparse(above)) {
                problems.warn(
                        new Place(file, above.line()),
                        "The row is above the header, so it is ignored.",
                        "If it is data, move it below line " + header.line() + ".");
            }
        }
        cells = List.copyOf(header.cells());
        match(top.subList(index + 1, top.size()), place, problems);
        return Optional.of(top.subList(index + 1, top.size()));
    }

    private void match(List<RowReader.Row> sample, Place place, Problems problems) {
        List<String> unknown = new ArrayList<>();
        for (int position = 0; position < cells.size(); position++) {
            Optional<Candidate> candidate = candidateAt(position, sample);
            if (candidate.isPresent()) {
                candidates.get(candidate.get().match().column()).add(candidate.get());
            } else if (!cells.get(position).isEmpty()) {
                unknown.add(cells.get(position));
            }
        }
        candidates.forEach(rivals -> rivals.sort(Comparator.comparing(Candidate::isForeign)
                .thenComparingInt(rival -> rival.match().rank())));
        IntStream.range(0, table.columns().size()).forEach(this::borrow);
        candidates.forEach(rivals -> reportRivals(rivals, place, problems));
        checkAbsent(unknown, place, problems);
    }

    private Optional<Candidate> candidateAt(int position, List<RowReader.Row> sample) {
        List<String> values = sample.stream()
                .map(row -> row.cell(position))
                .filter(cell -> !cell.isEmpty() && !Placeholders.matches(cell))
                .toList();
        return names.find(cells.get(position)).flatMap(match -> {
            Lookalikes lookalikes = names.columns().get(match.column()).lookalikes();
            boolean foreign = lookalikes.areForeign(values);
            return foreign && lookalikes.isLenient()
                    ? Optional.empty()
                    : Optional.of(new Candidate(position, match, foreign));
        });
    }

    /**
     * Gives an absent column a header that another can spare. Beside "STD", "Departure" is the origin. Beside
     * "Registration", "Aircraft" is the type if its values are types.
     */
    private void borrow(int column) {
        Field<?, ?> field = table.columns().get(column);
        for (List<Candidate> rivals : candidates) {
            if (position(column) < 0 && rivals.size() > 1) {
                rivals.stream()
                        .filter(rival -> rival.isForeign() || field.presence() != Field.Presence.NOTHING)
                        .filter(rival -> field.lookalikes()
                                .rankOf(Spelling.normalise(cells.get(rival.position())))
                                .isPresent())
                        .findFirst()
                        .ifPresent(spare -> {
                            rivals.remove(spare);
                            candidates.get(column).add(spare);
                        });
            }
        }
    }

    private void reportRivals(List<Candidate> rivals, Place place, Problems problems) {
        for (int i = 1; i < rivals.size(); i++) {
            ColumnNames.Match best = rivals.get(0).match();
            Field<?, ?> field = names.columns().get(best.column());
            String read = Problems.quote(cells.get(rivals.get(0).position()));
            String both =
                    read + " and " + Problems.quote(cells.get(rivals.get(i).position()));
            if (best.isListed()
                    && best.rank() == rivals.get(i).match().rank()
                    && !field.lookalikes().isLenient()) {
                problems.error(place, "The column " + field.name() + " appears twice, as " + both + ".", "Remove one.");
            } else if (field.lookalikes().isLenient() || !rivals.get(i).match().isStandIn()) {
                problems.warn(place, both + " name one column, " + field.name() + ".", "Only " + read + " is read.");
            }
        }
    }

    /** A misspelt column name is an error, because ignoring it would replace the user's values with defaults. */
    private void checkAbsent(List<String> unknown, Place place, Problems problems) {
        List<Field<?, ?>> absent = IntStream.range(0, table.columns().size())
                .filter(column -> position(column) < 0)
                .<Field<?, ?>>mapToObj(table.columns()::get)
                .toList();
        Set<String> missing = absent.stream()
                .filter(field -> !field.lookalikes().isLenient())
                .map(Field::name)
                .collect(Collectors.toCollection(HashSet::new));
        for (String cell : unknown) {
            String name = Spelling.canonical(cell);
            String fault = "The column " + Problems.quote(name) + " is not known.";
            Optional<String> meant = Spelling.nearest(name, missing);
            Optional<Field<?, ?>> suspected =
                    absent.stream().filter(field -> mayMean(cell, field)).findFirst();
            if (meant.isPresent()) {
                missing.remove(meant.get());
                problems.error(place, fault, "Did you mean " + meant.get() + "?");
            } else if (suspected.isPresent()) {
                problems.warn(
                        place,
                        "The column %s is not read, but looks like %s, which changes the plans."
                                .formatted(Problems.quote(name), suspected.get().name()),
                        "If that is what it holds, rename it.");
            } else {
                problems.warn(place, fault, "It is ignored.");
            }
        }
        List<String> needed = requiredNames().filter(missing::contains).toList();
        if (!needed.isEmpty()) {
            problems.error(
                    place,
                    (needed.size() == 1 ? "The column %s is missing." : "The columns %s are missing.")
                            .formatted(String.join(", ", needed)),
                    advice());
        }
    }

    private static boolean mayMean(String cell, Field<?, ?> field) {
        return field.lookalikes().suspects(Spelling.normalise(cell))
                || (field.lookalikes().isLenient()
                        && Spelling.nearest(Spelling.canonical(cell), List.of(field.name()))
                                .isPresent());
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
