package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The aircraft, airports or flights that other parts of the input may refer to. */
final class KnownNames {
    private static final int MOST_WORDS_IN_A_NAME = 4;

    private final String kind;
    private final Set<String> known;
    private final Map<String, List<String>> byFoldedName;
    private final boolean exhaustive;
    private final String file;
    private final Problems problems;
    private final Set<List<String>> warned = new HashSet<>();

    /**
     * Names of one kind.
     *
     * @param exhaustive false if some rows could not be read, so that an unknown name may still be valid
     */
    KnownNames(String kind, Stream<String> known, boolean exhaustive, Problems problems) {
        this(kind, known, exhaustive, "flights.csv", problems);
    }

    /** The same for names that another file defines. */
    KnownNames(String kind, Stream<String> known, boolean exhaustive, String file, Problems problems) {
        this.file = file;
        this.kind = kind;
        this.known = known.collect(Collectors.toSet());
        byFoldedName = this.known.stream().collect(Collectors.groupingBy(Spelling::fold));
        this.exhaustive = exhaustive;
        this.problems = problems;
    }

    /** Gives each name in some columns its most frequent spelling there, and returns the names. */
    static KnownNames unify(
            String kind, List<Entry> rows, List<? extends Field<?, String>> columns, Problems problems) {
        Map<String, Long> counts =
                in(rows, columns).collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Comparator<String> preference = Comparator.comparing((String name) -> counts.getOrDefault(name, 0L))
                .thenComparing(Comparator.reverseOrder());
        Map<String, String> usual = counts.keySet().stream()
                .collect(Collectors.toMap(Spelling::fold, name -> name, BinaryOperator.maxBy(preference)));
        KnownNames names = new KnownNames(kind, usual.values().stream(), false, problems);
        rows.forEach(row -> columns.forEach(column -> names.respell(row, column)));
        return names;
    }

    /** Gives each name in a column its first spelling there, so that two spellings of one key are a repeated row. */
    static Consumer<Entry> keepingFirstSpelling(Field<?, String> column) {
        Map<String, String> firsts = new HashMap<>();
        return row -> row.find(column)
                .ifPresent(name -> row.set(column, firsts.computeIfAbsent(Spelling.fold(name), any -> name)));
    }

    /** Every valid value in some columns. */
    static Stream<String> in(List<Entry> rows, List<? extends Field<?, String>> columns) {
        return rows.stream().flatMap(row -> columns.stream().flatMap(column -> row.find(column).stream()));
    }

    boolean contains(String name) {
        return known.contains(name);
    }

    /** The one known name that differs from this only as {@link Spelling#fold} allows, with a warning. Or else this name. */
    String respell(String name, Place place) {
        List<String> alike = contains(name) ? List.of() : byFoldedName.getOrDefault(Spelling.fold(name), List.of());
        if (alike.size() != 1) {
            return name;
        }
        problems.warn(
                place,
                "The %s %s is read as %s.".formatted(kind, Problems.quote(name), Problems.quote(alike.get(0))),
                "If it is another one, give it a name that differs more.",
                Cause.recurring("spelling of " + kind));
        return alike.get(0);
    }

    void respell(Entry entry, Field<?, String> field) {
        entry.find(field)
                .filter(name -> !contains(name))
                .ifPresent(name -> entry.set(field, respell(name, entry.placeOf(field))));
    }

    /** The names in a list, respelled. A known name may hold a space, and any other mark if only spaces separate the names. */
    List<String> listedIn(String text, Place place) {
        List<String> bySpaces = joinedWhereKnown(text, " +");
        List<String> names = known.containsAll(bySpaces) ? bySpaces : joinedWhereKnown(text, "[\\s,;|>]+");
        return names.stream().map(name -> respell(name, place)).toList();
    }

    private List<String> joinedWhereKnown(String text, String separator) {
        List<String> words =
                Stream.of(text.split(separator)).filter(word -> !word.isEmpty()).toList();
        List<String> names = new ArrayList<>();
        int first = 0;
        while (first < words.size()) {
            int end = Math.min(words.size(), first + MOST_WORDS_IN_A_NAME);
            while (end > first + 1 && !contains(String.join(" ", words.subList(first, end)))) {
                end--;
            }
            names.add(String.join(" ", words.subList(first, end)));
            first = end;
        }
        return names;
    }

    /** Respells a field's name, and reports it if it is still unknown. */
    void check(Entry entry, Field<?, String> field) {
        respell(entry, field);
        if (entry.has(field) && !check(entry.get(field), entry.placeOf(field))) {
            entry.reject();
        }
    }

    /** Reports an unknown name. Returns false if it did. */
    boolean check(String name, Place place) {
        if (!exhaustive || contains(name)) {
            return true;
        }
        List<String> legs = legsOf(name);
        if (legs.size() > 1) {
            problems.error(
                    place,
                    "%s could be any of %s legs.".formatted(Problems.quote(name), legs.size()),
                    "Name one of " + String.join(", ", legs) + ".");
        } else {
            problems.error(
                    place,
                    unknown(name),
                    legs.isEmpty() ? advice(name) : "Did you mean " + legs.get(0) + "?",
                    Cause.single(unknown(name)));
        }
        return false;
    }

    /** The legs of a flight number, which may be followed by a wrong airport or a time. */
    private List<String> legsOf(String name) {
        if (!kind.equals("flight")) {
            return List.of();
        }
        List<String> legs = known.stream()
                .filter(leg -> leg.equals(name) || leg.startsWith(name + "-"))
                .sorted()
                .toList();
        int dash = name.lastIndexOf('-');
        return legs.isEmpty()
                        && dash > 0
                        && Character.isDigit(name.charAt(dash - 1))
                                != name.substring(dash + 1).matches("\\d+")
                ? legsOf(name.substring(0, dash))
                : legs;
    }

    /** Warns, once for each unknown name, of rows that can have no effect. */
    void warnOfUnknown(List<Entry> rows, Field<?, String> column) {
        for (Entry row : rows) {
            row.find(column).ifPresent(name -> warnOfUnknown(name, row.place(), "Its rows have no effect."));
        }
    }

    /** Warns of an unknown name, once in each file. */
    void warnOfUnknown(String name, Place place, String consequence) {
        if (!contains(name) && warned.add(List.of(place.file(), name))) {
            problems.warn(
                    place,
                    unknown(name),
                    consequence + " " + advice(name),
                    Cause.recurring(Spelling.nearest(name, known).orElse("unknown " + kind)));
        }
    }

    private String unknown(String name) {
        return "The scenario has no " + kind + " " + Problems.quote(name) + ".";
    }

    private String advice(String name) {
        return Spelling.suggest(name, known, "Use a name from " + file + ".");
    }
}
