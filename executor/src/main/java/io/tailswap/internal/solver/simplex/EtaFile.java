package io.tailswap.internal.solver.simplex;

import java.util.Arrays;

/** A sequence of sparse vectors (eta vectors), each with one pivot, stored end to end in shared arrays. */
final class EtaFile {
    private final SparseVector entries = new SparseVector();
    private final SparseVector pivots = new SparseVector();
    private int[] starts = new int[64];

    void clear() {
        entries.size = 0;
        pivots.size = 0;
    }

    /** Adds an entry to the vector that the next {@link #close} ends. */
    void add(int index, double value) {
        entries.add(index, value);
    }

    void close(int pivot, double pivotValue) {
        pivots.add(pivot, pivotValue);
        if (pivots.size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        starts[pivots.size] = entries.size;
    }

    int count() {
        return pivots.size;
    }

    int entries() {
        return entries.size;
    }

    int pivot(int eta) {
        return pivots.indexes[eta];
    }

    double pivotValue(int eta) {
        return pivots.values[eta];
    }

    double dot(int eta, double[] vector) {
        int[] indexes = entries.indexes;
        double[] values = entries.values;
        double sum = 0;
        for (int i = starts[eta], end = starts[eta + 1]; i < end; i++) {
            sum += values[i] * vector[indexes[i]];
        }
        return sum;
    }

    /** Subtracts {@code multiple} times one of the vectors from {@code vector}. */
    void subtract(int eta, double multiple, double[] vector) {
        int[] indexes = entries.indexes;
        double[] values = entries.values;
        for (int i = starts[eta], end = starts[eta + 1]; i < end; i++) {
            vector[indexes[i]] -= multiple * values[i];
        }
    }
}
