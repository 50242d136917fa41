package io.tailswap.internal.recovery.report;

import java.util.List;

/** The start of a list that may have hundreds of items, and the length of the whole list. */
record Excerpt(List<String> first, int total) {
    private static final int LENGTH = 10;

    static Excerpt of(List<String> items) {
        return new Excerpt(items.stream().limit(LENGTH).toList(), items.size());
    }

    /** Leaves nothing out. */
    static Excerpt whole(List<String> items) {
        return new Excerpt(items, items.size());
    }
}
