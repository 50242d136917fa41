package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.model.scenario.Cabin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and writes the cabins of a journey. */
final class CabinNames {

    static final ValueType<Cabin> ONE =
            new ValueType<>(Cabin.class, "F, B or E", (text, notation) -> cabinOf(text), Cabin::letter);

    /** Cabins separated by spaces, which {@link #listOf} then reads. */
    static final ValueType<String> SEVERAL = new ValueType<>(
            String.class, "F, B or E, separated by spaces", (text, notation) -> letters(text), text -> text);

    private CabinNames() {}

    static String textOf(List<Cabin> cabins) {
        return cabins.stream().map(Cabin::letter).collect(Collectors.joining(" "));
    }

    /** One cabin for each of so many flights, from a column that has as many, or one for all, or none. Otherwise it reports an error. */
    static Optional<List<Cabin>> listOf(Entry row, Field<?, String> column, int flights, Problems problems) {
        List<Cabin> given = Stream.of(
                        row.find(column).orElse(Cabin.ECONOMY.letter()).split(" "))
                .flatMap(letter ->
                        Cabin.ALL.stream().filter(cabin -> cabin.letter().equals(letter)))
                .toList();
        if (given.size() == 1 || given.size() == flights) {
            return Optional.of(given.size() == 1 ? Collections.nCopies(flights, given.get(0)) : given);
        }
        problems.error(
                row.place(),
                "%s %s names %s cabins for %s flights."
                        .formatted(column.name(), Problems.quote(row.get(column)), given.size(), flights),
                "Give one for each flight, or one for all.",
                Cause.recurring("cabin count"));
        return Optional.empty();
    }

    private static String letters(String text) throws BadValueException {
        List<Cabin> cabins = new ArrayList<>();
        for (String word : text.split("[\\s,;|/>-]+", -1)) {
            cabins.add(cabinOf(word));
        }
        return textOf(cabins);
    }

    private static Cabin cabinOf(String word) throws BadValueException {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "f", "first" -> Cabin.FIRST;
            case "b", "c", "j", "business" -> Cabin.BUSINESS;
            case "e", "y", "m", "w", "economy", "coach" -> Cabin.ECONOMY;
            default ->
                throw new BadValueException(
                        "is not a cabin", "Give F, B or E. C and J count as B, and Y, M and W as E.");
        };
    }
}
