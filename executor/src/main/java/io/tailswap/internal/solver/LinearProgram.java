package io.tailswap.internal.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * Minimise the cost of the columns subject to every row adding up to its right-hand side.
 *
 * @param integer the columns that must take whole values
 * @param startingBasis for some rows, a column that is likely to be basic: a hint that a solver may ignore
 */
public record LinearProgram(
        double[] rightHandSides, List<Column> columns, BitSet integer, Map<Integer, Integer> startingBasis) {
    private static final double TOLERANCE = 1e-5;

    /** Whether these values satisfy every bound, row and integer constraint. Use it to check a solver's solution. */
    public boolean admits(double[] values) {
        double[] residuals = rightHandSides.clone();
        for (int j = 0; j < columns.size(); j++) {
            Column column = columns.get(j);
            boolean fractional = integer.get(j) && Math.abs(values[j] - Math.rint(values[j])) > TOLERANCE;
            if (fractional || values[j] < -TOLERANCE || values[j] > column.upper() + TOLERANCE) {
                return false;
            }
            for (int i = 0; i < column.rows().length; i++) {
                residuals[column.rows()[i]] -= column.coefficients()[i] * values[j];
            }
        }
        return Arrays.stream(residuals).allMatch(residual -> Math.abs(residual) <= TOLERANCE);
    }
}
