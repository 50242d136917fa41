package io.tailswap.internal.files.field;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, or a key of a YAML file. Readers, writers and the manual all use this one definition.
 *
 * @param <R> the record that a row or a mapping describes
 * @param fallback the value when none is given, if that is a constant
 * @param fallbackText the default in words, for the manual
 * @param realWords values that look like {@link Placeholders}, but are not
 */
public record Field<R, T>(
        String name,
        ValueType<T> type,
        Getter<R, T> getter,
        String meaning,
        Presence presence,
        @Nullable T fallback,
        String fallbackText,
        List<String> otherNames,
        Lookalikes lookalikes,
        Set<String> realWords) {

    /** What must be given. */
    public enum Presence {
        VALUE,
        /** The column must be present, but its cells may be empty. */
        COLUMN,
        NOTHING
    }

    /** Finds a field's value in a record, for writing. */
    @FunctionalInterface
    public interface Getter<R, T> {
        @Nullable
        T of(R source);
    }

    /** A required field, until a default is added. */
    public static <R, T> Field<R, T> of(String name, ValueType<T> type, Getter<R, T> getter, String meaning) {
        return new Field<>(name, type, getter, meaning, Presence.VALUE, null, "", List.of(), Lookalikes.NONE, Set.of());
    }

    /** Optional, with a constant default. */
    public Field<R, T> orElse(T value) {
        String text = type.plain().apply(value).toString();
        return new Field<>(
                name, type, getter, meaning, Presence.NOTHING, value, text, otherNames, lookalikes, realWords);
    }

    /** Optional, with the default taken from a record of defaults. */
    public Field<R, T> orAsIn(R defaults) {
        return orElse(Objects.requireNonNull(getter.of(defaults), name));
    }

    /** Optional, with a default that the reader computes. The words describe it in the manual. */
    public Field<R, T> orDerived(String words) {
        return new Field<>(
                name, type, getter, meaning, Presence.NOTHING, null, words, otherNames, lookalikes, realWords);
    }

    public Field<R, T> inRequiredColumn() {
        return new Field<>(
                name,
                type,
                getter,
                meaning,
                Presence.COLUMN,
                fallback,
                fallbackText,
                otherNames,
                lookalikes,
                realWords);
    }

    /** Adds other names that airlines use for the column. Case, spaces and punctuation in them are ignored. */
    public Field<R, T> alsoCalled(String... names) {
        return new Field<>(
                name, type, getter, meaning, presence, fallback, fallbackText, List.of(names), lookalikes, realWords);
    }

    /** Adds patterns for the headers of other systems. See {@link Lookalikes}. */
    public Field<R, T> alsoLike(String... patterns) {
        return with(new Lookalikes(
                Stream.of(patterns).map(Pattern::compile).toList(),
                lookalikes.suspected(),
                lookalikes.foreignValues()));
    }

    /** Adds a pattern for parts of headers that may mean this column. See {@link Lookalikes}. */
    public Field<R, T> suspecting(String pattern) {
        return with(new Lookalikes(lookalikes.meant(), Pattern.compile(pattern), lookalikes.foreignValues()));
    }

    /** Adds a pattern for the values of another column that may have this one's name. See {@link Lookalikes}. */
    public Field<R, T> unlessHolding(Pattern values) {
        return with(new Lookalikes(lookalikes.meant(), lookalikes.suspected(), values));
    }

    public Field<R, T> withRealWords(String... words) {
        return new Field<>(
                name, type, getter, meaning, presence, fallback, fallbackText, otherNames, lookalikes, Set.of(words));
    }

    /** Whether a cell of this column stands for no value. A required value is taken as it is. */
    public boolean isPlaceholder(String cell) {
        return presence != Presence.VALUE && Placeholders.matches(cell) && !realWords.contains(cell);
    }

    private Field<R, T> with(Lookalikes similar) {
        return new Field<>(
                name, type, getter, meaning, presence, fallback, fallbackText, otherNames, similar, realWords);
    }

    public boolean isTime() {
        return type.type() == Instant.class;
    }

    public boolean isDate() {
        return type.type() == LocalDate.class;
    }

    public boolean isNumber() {
        return Number.class.isAssignableFrom(type.type());
    }

    /** The string, number or truth value to write for a record, or null if it has none. */
    public @Nullable Object plainValue(R source) {
        T value = getter.of(source);
        return value == null ? null : type.plain().apply(value);
    }
}
