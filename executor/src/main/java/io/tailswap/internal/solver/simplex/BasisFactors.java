package io.tailswap.internal.solver.simplex;

import io.tailswap.internal.solver.Column;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * A basis matrix B as sparse LU factors (Markowitz 1957), followed by one elementary matrix for each column replaced
 * since (the product form of the inverse).
 *
 * <p>A vector is indexed either by row or by the position of a column in the basis.
 */
final class BasisFactors {
    private static final double ZERO = 1e-12;
    private static final double SINGULAR = 1e-9;

    /** A pivot is at least this share of the largest entry in its column, which bounds the growth of errors. */
    private static final double PIVOT_THRESHOLD = 0.1;

    private final int size;
    private final EtaFile lower = new EtaFile();
    private final EtaFile upper = new EtaFile();
    private final EtaFile updates = new EtaFile();
    private final int[] pivotRows;
    private final double[] scratch;

    // The part of the matrix that is still to be eliminated: the values by row, and only the row numbers by column.
    private final SparseVector[] activeRows;
    private final SparseVector[] activeColumns;
    private final BitSet uneliminatedColumns = new BitSet();
    private final SparseVector singletonColumns = new SparseVector();
    private final SparseVector singletonRows = new SparseVector();

    BasisFactors(int size) {
        this.size = size;
        pivotRows = new int[size];
        scratch = new double[size];
        activeRows = SparseVector.arrayOf(size);
        activeColumns = SparseVector.arrayOf(size);
    }

    /** Factorises the basis whose columns are given by position. False if it is singular. */
    boolean factorise(IntFunction<Column> basis) {
        load(basis);
        for (int step = 0; step < size; step++) {
            if (!pivotOnSingleton() && !pivotInSparsestColumn()) {
                return false;
            }
        }
        return true;
    }

    /** Records that the column at a position was replaced by one whose {@link #solve} is {@code solved}. */
    void replace(int position, double[] solved) {
        for (int i = 0; i < size; i++) {
            if (i != position && Math.abs(solved[i]) > ZERO) {
                updates.add(i, solved[i]);
            }
        }
        updates.close(position, solved[position]);
    }

    /** Whether applying the updates now costs more than a new factorisation would. */
    boolean needsRefactorising() {
        return updates.count() >= 100 || updates.entries() > 4 * (size + lower.entries() + upper.entries());
    }

    /** An estimate of the arithmetic operations in one solve. */
    int solveWork() {
        return size + lower.entries() + upper.entries() + updates.entries();
    }

    /** Solves B x = b in place. The vector holds b by row on entry, and x by position on return. */
    void solve(double[] vector) {
        System.arraycopy(vector, 0, scratch, 0, size);
        for (int eta = 0; eta < lower.count(); eta++) {
            double value = scratch[lower.pivot(eta)];
            if (value != 0) {
                lower.subtract(eta, value, scratch);
            }
        }
        for (int step = size - 1; step >= 0; step--) {
            vector[upper.pivot(step)] = (scratch[pivotRows[step]] - upper.dot(step, vector)) * upper.pivotValue(step);
        }
        for (int eta = 0; eta < updates.count(); eta++) {
            int position = updates.pivot(eta);
            if (Math.abs(vector[position]) > ZERO) {
                vector[position] /= updates.pivotValue(eta);
                updates.subtract(eta, vector[position], vector);
            }
        }
    }

    /** Solves y B = c in place. The vector holds c by position on entry, and y by row on return. */
    void solveTransposed(double[] vector) {
        System.arraycopy(vector, 0, scratch, 0, size);
        for (int eta = updates.count() - 1; eta >= 0; eta--) {
            int position = updates.pivot(eta);
            scratch[position] = (scratch[position] - updates.dot(eta, scratch)) / updates.pivotValue(eta);
        }
        Arrays.fill(vector, 0);
        for (int step = 0; step < size; step++) {
            double value = scratch[upper.pivot(step)];
            if (Math.abs(value) > ZERO) {
                value *= upper.pivotValue(step);
                vector[pivotRows[step]] = value;
                upper.subtract(step, value, scratch);
            }
        }
        for (int eta = lower.count() - 1; eta >= 0; eta--) {
            vector[lower.pivot(eta)] -= lower.dot(eta, vector);
        }
    }

    private void load(IntFunction<Column> basis) {
        lower.clear();
        upper.clear();
        updates.clear();
        singletonColumns.size = 0;
        singletonRows.size = 0;
        uneliminatedColumns.set(0, size);
        for (int i = 0; i < size; i++) {
            activeRows[i].size = 0;
            activeColumns[i].size = 0;
        }
        for (int position = 0; position < size; position++) {
            Column column = basis.apply(position);
            for (int i = 0; i < column.rows().length; i++) {
                activeRows[column.rows()[i]].add(position, column.coefficients()[i]);
                activeColumns[position].add(column.rows()[i], 0);
            }
        }
        for (int i = 0; i < size; i++) {
            noteIfSingleton(activeColumns, i, singletonColumns);
            noteIfSingleton(activeRows, i, singletonRows);
        }
    }

    private static void noteIfSingleton(SparseVector[] lines, int line, SparseVector singletons) {
        if (lines[line].size == 1) {
            singletons.add(line, 0);
        }
    }

    /** A singleton is a row or column with one entry. Pivoting on it causes no fill-in, and most pivots here are such. */
    private boolean pivotOnSingleton() {
        while (singletonColumns.size > 0) {
            int position = singletonColumns.indexes[--singletonColumns.size];
            if (activeColumns[position].size == 1 && eliminate(activeColumns[position].indexes[0], position)) {
                return true;
            }
        }
        while (singletonRows.size > 0) {
            int row = singletonRows.indexes[--singletonRows.size];
            if (activeRows[row].size == 1 && eliminate(row, activeRows[row].indexes[0])) {
                return true;
            }
        }
        return false;
    }

    private boolean pivotInSparsestColumn() {
        int position = uneliminatedColumns.nextSetBit(0);
        for (int other = position;
                other >= 0 && activeColumns[position].size > 2;
                other = uneliminatedColumns.nextSetBit(other + 1)) {
            if (activeColumns[other].size < activeColumns[position].size) {
                position = other;
            }
        }
        SparseVector column = activeColumns[position];
        double largest = 0;
        for (int i = 0; i < column.size; i++) {
            SparseVector row = activeRows[column.indexes[i]];
            column.values[i] = Math.abs(row.values[row.find(position)]);
            largest = Math.max(largest, column.values[i]);
        }
        int best = -1;
        for (int i = 0; i < column.size; i++) {
            int row = column.indexes[i];
            if (column.values[i] >= PIVOT_THRESHOLD * largest
                    && (best < 0 || activeRows[row].size < activeRows[best].size)) {
                best = row;
            }
        }
        return best >= 0 && eliminate(best, position);
    }

    private boolean eliminate(int row, int position) {
        SparseVector pivotRow = activeRows[row];
        if (Math.abs(pivotRow.values[pivotRow.find(position)]) < SINGULAR) {
            return false;
        }
        double pivot = pivotRow.remove(position);
        SparseVector column = activeColumns[position];
        column.remove(row);
        for (int i = 0; i < column.size; i++) {
            int other = column.indexes[i];
            double multiple = activeRows[other].remove(position) / pivot;
            lower.add(other, multiple);
            subtractRow(other, multiple, pivotRow);
            noteIfSingleton(activeRows, other, singletonRows);
        }
        if (column.size > 0) {
            lower.close(row, 1);
        }
        for (int i = 0; i < pivotRow.size; i++) {
            upper.add(pivotRow.indexes[i], pivotRow.values[i]);
            activeColumns[pivotRow.indexes[i]].remove(row);
            noteIfSingleton(activeColumns, pivotRow.indexes[i], singletonColumns);
        }
        pivotRows[upper.count()] = row;
        upper.close(position, 1 / pivot);
        pivotRow.size = 0;
        column.size = 0;
        uneliminatedColumns.clear(position);
        return true;
    }

    private void subtractRow(int row, double multiple, SparseVector pivotRow) {
        SparseVector target = activeRows[row];
        for (int i = 0; i < pivotRow.size; i++) {
            int position = pivotRow.indexes[i];
            int at = target.find(position);
            if (at < 0) {
                target.add(position, -multiple * pivotRow.values[i]);
                activeColumns[position].add(row, 0);
                continue;
            }
            target.values[at] -= multiple * pivotRow.values[i];
            if (Math.abs(target.values[at]) < ZERO) {
                target.remove(position);
                activeColumns[position].remove(row);
            }
        }
    }
}
