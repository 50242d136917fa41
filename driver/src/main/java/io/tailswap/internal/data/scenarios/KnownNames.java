package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The aircraft, airports or flights that other parts of the input may refer to. */
final class KnownNames {
    private final String kind;
    private final Set<String> known;
    private final boolean exhaustive;
    private final Problems problems;

    /**
     * Names of one kind.
     *
     * @param exhaustive false if some rows could not be read, so that an unknown name may still be valid
     */
    KnownNames(String kind, Stream<String> known, boolean exhaustive, Problems problems) {
        this.kind = kind;
        this.known = known.collect(Collectors.toSet());
        this.exhaustive = exhaustive;
        this.problems = problems;
    }

    /** Every valid value in some columns. */
    static Stream<String> in(List<Entry> rows, List<? extends Field<?, String>> columns) {
        return rows.stream().flatMap(row -> columns.stream().flatMap(column -> row.find(column).stream()));
    }

    boolean contains(String name) {
        return known.contains(name);
    }

    /** Reports a field that holds an unknown name. */
    void check(Entry entry, Field<?, String> field) {
        entry.find(field).filter(name -> exhaustive && !contains(name)).ifPresent(name -> {
            entry.reject();
            problems.error(entry.placeOf(field), unknown(name), advice(name));
        });
    }

    /** Warns, once for each unknown name, of rows that can have no effect. */
    void warnOfUnknown(List<Entry> rows, Field<?, String> column) {
        Set<String> seen = new HashSet<>();
        for (Entry row : rows) {
            row.find(column)
                    .filter(name -> !contains(name) && seen.add(name))
                    .ifPresent(name ->
                            problems.warn(row.place(), unknown(name), "Its rows have no effect. " + advice(name)));
        }
    }

    private String unknown(String name) {
        return "The scenario has no " + kind + " " + Problems.quote(name) + ".";
    }

    private String advice(String name) {
        return Spelling.suggest(name, known, "Use a name from flights.csv.");
    }
}
