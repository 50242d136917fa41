package io.tailswap.internal.io;

import io.tailswap.internal.io.field.Field;
import io.tailswap.internal.io.field.Spelling;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The layout of a table, by which it is read, written and documented.
 *
 * @param key the columns whose values no two rows may share, if any
 */
record Table<R>(String file, String meaning, List<Field<R, ?>> columns, List<Field<R, ?>> key) {
    /** An entry for every row, complete or not. */
    List<Entry> read(TextFile source, ZoneId zone, Problems problems) {
        List<CsvRows.Row> rows = CsvRows.of(source, problems);
        if (rows.isEmpty()) {
            problems.error(new Place(source.name(), 1), "The file has no header.", headerAdvice());
            return List.of();
        }
        CsvRows.Row header = rows.get(0);
        List<String> names = header.cells().stream().map(Spelling::canonical).toList();
        if (!checkHeader(header, names, problems)) {
            return List.of();
        }
        int[] positions =
                columns.stream().map(Field::name).mapToInt(names::indexOf).toArray();
        List<Entry> entries = new ArrayList<>();
        for (CsvRows.Row row : rows.subList(1, rows.size())) {
            entries.add(fits(row, names, problems) ? entryOf(row, positions, zone, problems) : rejected(row));
        }
        rejectRepeats(entries, problems);
        return entries;
    }

    /** The table of these records, without the optional columns that none of them fills. */
    CsvWriter write(List<R> records) {
        List<Field<R, ?>> used = columns.stream()
                .filter(column -> column.presence() != Field.Presence.NOTHING
                        || records.stream().anyMatch(source -> column.plainValue(source) != null))
                .toList();
        CsvWriter writer = new CsvWriter(used.stream().map(Field::name).toList());
        for (R source : records) {
            writer.row(used.stream().map(column -> column.plainValue(source)).toList());
        }
        return writer;
    }

    private Entry entryOf(CsvRows.Row row, int[] positions, ZoneId zone, Problems problems) {
        Entry entry = new Entry(row.place());
        for (int column = 0; column < positions.length; column++) {
            int position = positions[column];
            if (position >= 0) {
                String text = position < row.cells().size() ? row.cells().get(position) : "";
                entry.accept(columns.get(column), text, row.place(), zone, problems);
            } else if (columns.get(column).presence() != Field.Presence.NOTHING) {
                entry.reject();
            }
        }
        return entry;
    }

    private static Entry rejected(CsvRows.Row row) {
        Entry entry = new Entry(row.place());
        entry.reject();
        return entry;
    }

    private static boolean fits(CsvRows.Row row, List<String> header, Problems problems) {
        List<String> cells = row.cells();
        if (cells.size() == header.size()) {
            return true;
        }
        String fault = "The row has %s cells, and the header has %s.".formatted(cells.size(), header.size());
        if (cells.size() < header.size()) {
            problems.warn(row.place(), fault, "The last columns are taken to be empty.");
        } else if (!String.join("", cells.subList(header.size(), cells.size())).isEmpty()) {
            problems.error(row.place(), fault, "Write decimals with a point, and quote any text that holds a comma.");
            return false;
        }
        return true;
    }

    /** Reports what is wrong with the header, and tells whether it is one at all. */
    private boolean checkHeader(CsvRows.Row header, List<String> names, Problems problems) {
        List<String> known = columns.stream().map(Field::name).toList();
        if (Collections.disjoint(names, known)) {
            String found = Problems.quote(String.join(",", header.cells()));
            problems.error(header.place(), found + " is not a header of columns separated by commas.", headerAdvice());
            return false;
        }
        Set<String> absent = new HashSet<>(known);
        names.forEach(absent::remove);
        for (String name : names) {
            if (known.contains(name) && names.indexOf(name) != names.lastIndexOf(name)) {
                problems.error(header.place(), "The column " + name + " appears twice.", "Remove one.");
            } else if (!known.contains(name) && !name.isEmpty()) {
                reportUnknown(name, absent, header.place(), problems);
            }
        }
        requiredNames()
                .filter(absent::contains)
                .forEach(name -> problems.error(header.place(), "The column " + name + " is missing.", headerAdvice()));
        return true;
    }

    /** A near miss is an error, since ignoring it would put defaults in place of the user's values. */
    private static void reportUnknown(String name, Set<String> absent, Place place, Problems problems) {
        String fault = "The column " + Problems.quote(name) + " is not known.";
        Optional<String> meant = Spelling.nearest(name, absent);
        if (meant.isPresent()) {
            absent.remove(meant.get());
            problems.error(place, fault, "Did you mean " + meant.get() + "?");
        } else {
            problems.warn(place, fault, "It is ignored.");
        }
    }

    private void rejectRepeats(List<Entry> entries, Problems problems) {
        if (key.isEmpty()) {
            return;
        }
        Map<List<String>, Entry> firsts = new HashMap<>();
        for (Entry entry : entries) {
            List<String> values = key.stream()
                    .flatMap(field -> entry.find(field).map(value -> field.name() + " " + value).stream())
                    .toList();
            Entry first = values.size() == key.size() ? firsts.putIfAbsent(values, entry) : null;
            if (first != null) {
                entry.reject();
                problems.error(
                        entry.place(),
                        "%s is already on line %s."
                                .formatted(
                                        String.join(", ", values), first.place().line()),
                        "Rename or remove one of the two.");
            }
        }
    }

    private Stream<String> requiredNames() {
        return columns.stream()
                .filter(column -> column.presence() != Field.Presence.NOTHING)
                .map(Field::name);
    }

    private String headerAdvice() {
        return "The first row must name at least " + requiredNames().collect(Collectors.joining(",")) + ".";
    }
}
