package io.tailswap.internal.solver.simplex;

import io.tailswap.internal.solver.Column;
import java.util.Arrays;

/** The columns of a {@link DualSimplex} and the state of each, in parallel arrays that grow. */
final class ColumnStates {
    static final int NONBASIC = -1;

    int count;
    Column[] columns = new Column[0];
    double[] costs = new double[0];
    double[] uppers = new double[0];
    double[] reducedCosts = new double[0];
    int[] positions = new int[0];

    /** The direction in which a variable can move: +1 at 0, -1 at its upper bound, 0 if basic or fixed. */
    int[] directions = new int[0];

    int add(Column column, double cost) {
        if (count == columns.length) {
            int capacity = 2 * count + 16;
            columns = Arrays.copyOf(columns, capacity);
            costs = Arrays.copyOf(costs, capacity);
            uppers = Arrays.copyOf(uppers, capacity);
            reducedCosts = Arrays.copyOf(reducedCosts, capacity);
            positions = Arrays.copyOf(positions, capacity);
            directions = Arrays.copyOf(directions, capacity);
        }
        columns[count] = column;
        costs[count] = cost;
        uppers[count] = column.upper();
        reducedCosts[count] = 0;
        positions[count] = NONBASIC;
        directions[count] = 0;
        return count++;
    }

    void move(int from, int to) {
        columns[to] = columns[from];
        costs[to] = costs[from];
        uppers[to] = uppers[from];
        reducedCosts[to] = reducedCosts[from];
        positions[to] = positions[from];
        directions[to] = directions[from];
    }

    /** The value of a variable that is not basic. */
    double bound(int variable) {
        return directions[variable] < 0 ? uppers[variable] : 0;
    }
}
