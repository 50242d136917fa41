package io.tailswap.internal.recovery.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Stores equal values once. Plans refer to them by position, which keeps a page of many similar plans small. */
final class Pool<T> {
    private final Map<T, Integer> positions = new LinkedHashMap<>();

    /** Adds a value if it is new, and returns its position among the {@link #values()}. */
    int add(T value) {
        return positions.computeIfAbsent(value, added -> positions.size());
    }

    List<T> values() {
        return List.copyOf(positions.keySet());
    }
}
