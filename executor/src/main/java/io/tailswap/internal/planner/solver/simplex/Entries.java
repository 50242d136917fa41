package io.tailswap.internal.planner.solver.simplex;

import java.util.Arrays;

/** A growing list of (index, value) pairs in primitive arrays. */
final class Entries {
    int[] indexes = new int[8];
    double[] values = new double[8];
    int size;

    void add(int index, double value) {
        if (size == indexes.length) {
            indexes = Arrays.copyOf(indexes, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        indexes[size] = index;
        values[size++] = value;
    }

    /** Where the pair with this index is, or -1. */
    int find(int index) {
        for (int i = 0; i < size; i++) {
            if (indexes[i] == index) {
                return i;
            }
        }
        return -1;
    }

    /** Removes the pair with this index, which must be present, and returns its value. The order changes. */
    double take(int index) {
        int at = find(index);
        double value = values[at];
        size--;
        indexes[at] = indexes[size];
        values[at] = values[size];
        return value;
    }

    static Entries[] lists(int count) {
        Entries[] lists = new Entries[count];
        Arrays.setAll(lists, i -> new Entries());
        return lists;
    }
}
