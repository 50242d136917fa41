package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.RowLayout;
import io.tailswap.internal.solver.Column;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The columns that are not flying, for a goal that caps only exchanges. Each of them is then in one row. */
final class GroundColumns {
    /** By row. */
    final double[] sides;

    // By column.
    final int[] rows;
    final double[] signs;
    final double[] uppers;
    /** How far a column's value moves in a stage for each temperature of reduced cost. */
    final double[] agilities;

    private final double[] costs;

    GroundColumns(RowLayout layout) {
        List<Column> columns = layout.groundColumns().stream()
                .filter(column -> column.upper() > 0)
                .toList();
        sides = IntStream.range(0, layout.size())
                .mapToDouble(layout::rightHandSide)
                .toArray();
        rows = columns.stream().mapToInt(column -> column.rows()[0]).toArray();
        signs = columns.stream().mapToDouble(column -> column.coefficients()[0]).toArray();
        uppers = columns.stream().mapToDouble(Column::upper).toArray();
        agilities = Arrays.stream(rows)
                .mapToDouble(row -> Math.max(1, sides[row] / 4))
                .toArray();
        costs = columns.stream().mapToDouble(Column::cost).toArray();
    }

    int size() {
        return rows.length;
    }

    double reducedCost(int column, double[] multipliers) {
        return costs[column] - signs[column] * multipliers[rows[column]];
    }

    /** The part of the Lagrangian function that is not routes. */
    double bound(double[] multipliers) {
        double bound = 0;
        for (int row = 0; row < sides.length; row++) {
            bound += multipliers[row] * sides[row];
        }
        for (int column = 0; column < rows.length; column++) {
            bound += uppers[column] * Math.min(0, reducedCost(column, multipliers));
        }
        return bound;
    }
}
