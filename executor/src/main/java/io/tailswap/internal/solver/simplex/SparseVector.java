package io.tailswap.internal.solver.simplex;

import java.util.Arrays;

/** A growing, unordered list of (index, value) pairs in primitive arrays. Some users need only the indexes. */
final class SparseVector {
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

    /** The position of the pair with this index, or -1 if there is none. */
    int find(int index) {
        for (int i = 0; i < size; i++) {
            if (indexes[i] == index) {
                return i;
            }
        }
        return -1;
    }

    /** Removes the pair with this index, which must be present, and returns its value. The order changes. */
    double remove(int index) {
        int at = find(index);
        double value = values[at];
        size--;
        indexes[at] = indexes[size];
        values[at] = values[size];
        return value;
    }

    static SparseVector[] arrayOf(int count) {
        SparseVector[] arrayOf = new SparseVector[count];
        Arrays.setAll(arrayOf, i -> new SparseVector());
        return arrayOf;
    }
}
