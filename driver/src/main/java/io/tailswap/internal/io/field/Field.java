package io.tailswap.internal.io.field;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, or a key of a YAML file. Readers, writers and the manual all work from this one description.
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
        String fallbackText) {

    /** What must be given. */
    public enum Presence {
        VALUE,
        /** The column must be there, but its cells may be empty. */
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
        return new Field<>(name, type, getter, meaning, Presence.VALUE, null, "");
    }

    /** Optional, with a constant default. */
    public Field<R, T> orElse(T value) {
        String text = type.plain().apply(value).toString();
        return new Field<>(name, type, getter, meaning, Presence.NOTHING, value, text);
    }

    /** Optional, with the value that it has in a record of defaults. */
    public Field<R, T> orAsIn(R defaults) {
        return orElse(Objects.requireNonNull(getter.of(defaults), name));
    }

    /** Optional, with a default that the reader works out as these words say. */
    public Field<R, T> orDerived(String words) {
        return new Field<>(name, type, getter, meaning, Presence.NOTHING, null, words);
    }

    public Field<R, T> inRequiredColumn() {
        return new Field<>(name, type, getter, meaning, Presence.COLUMN, fallback, fallbackText);
    }

    /** The string or number to write for a record, or null if it has none. */
    public @Nullable Object plainValue(R source) {
        T value = getter.of(source);
        return value == null ? null : type.plain().apply(value);
    }
}
