package io.tailswap.internal.files.field;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, or a key of a YAML file. Readers, writers and the manual all use this one definition.
 *
 * @param <R> the record that a row or a mapping describes
 * @param fallback the value when none is given, if that is a constant
 * @param fallbackText the default in words, for the manual
 */
public record Field<R, T>(
        String name,
        ValueType<T> type,
        Getter<R, T> getter,
        String meaning,
        Presence presence,
        @Nullable T fallback,
        String fallbackText,
        List<String> otherNames) {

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
        return new Field<>(name, type, getter, meaning, Presence.VALUE, null, "", List.of());
    }

    /** Optional, with a constant default. */
    public Field<R, T> orElse(T value) {
        String text = type.plain().apply(value).toString();
        return new Field<>(name, type, getter, meaning, Presence.NOTHING, value, text, otherNames);
    }

    /** Optional, with the default taken from a record of defaults. */
    public Field<R, T> orAsIn(R defaults) {
        return orElse(Objects.requireNonNull(getter.of(defaults), name));
    }

    /** Optional, with a default that the reader computes. The words describe it in the manual. */
    public Field<R, T> orDerived(String words) {
        return new Field<>(name, type, getter, meaning, Presence.NOTHING, null, words, otherNames);
    }

    public Field<R, T> inRequiredColumn() {
        return new Field<>(name, type, getter, meaning, Presence.COLUMN, fallback, fallbackText, otherNames);
    }

    /** Adds other names that airlines use for the column. Case, spaces and punctuation in them are ignored. */
    public Field<R, T> alsoCalled(String... names) {
        return new Field<>(name, type, getter, meaning, presence, fallback, fallbackText, List.of(names));
    }

    public boolean isTime() {
        return type.type() == Instant.class;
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
