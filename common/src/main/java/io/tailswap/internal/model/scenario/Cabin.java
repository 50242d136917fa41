package io.tailswap.internal.model.scenario;

import java.util.List;

/** A class of seat, from the best. */
public enum Cabin {
    FIRST('F'),
    BUSINESS('B'),
    ECONOMY('E');

    /** In the order of {@link #index()}. */
    public static final List<Cabin> ALL = List.of(values());

    private final char letter;

    Cabin(char letter) {
        this.letter = letter;
    }

    /** How files write it. */
    public String letter() {
        return String.valueOf(letter);
    }

    /** Its place in an array by cabin. A lower one is a better cabin. */
    @SuppressWarnings("EnumOrdinal") // The place is never stored.
    public int index() {
        return ordinal();
    }
}
