package io.tailswap.internal.solver.simplex;

/**
 * Chooses the variable that enters the basis, by the bound-flipping ratio test with Harris's tolerance (Koberstein 2005):
 * a variable whose reduced cost changes sign goes to its other bound for as long as the dual objective
 * still rises.
 */
final class RatioTest {
    static final int NONE = -1;
    private static final double MIN_PIVOT = 1e-7;

    private final ColumnStates variables;
    private final double tolerance;
    private final SparseVector candidates = new SparseVector();
    private final SparseVector flips = new SparseVector();

    RatioTest(ColumnStates variables, double tolerance) {
        this.variables = variables;
        this.tolerance = tolerance;
    }

    /** The variables that must move to their other bound, as a result of the last {@link #choose}. */
    SparseVector flips() {
        return flips;
    }

    /**
     * The entering variable, or {@link #NONE} if the program is infeasible.
     *
     * @param row the pivot row, signed so that reduced costs fall by its entries as the dual step grows
     * @param infeasibility how far the leaving variable is outside its bounds
     */
    int choose(SparseVector row, double infeasibility) {
        candidates.size = 0;
        flips.size = 0;
        for (int i = 0; i < row.size; i++) {
            double rate = row.values[i] * variables.directions[row.indexes[i]];
            if (rate > MIN_PIVOT) {
                candidates.add(row.indexes[i], rate);
            }
        }
        double slope = infeasibility;
        while (candidates.size > 0) {
            double step = longestStep();
            int firstFlip = flips.size;
            int entering = NONE;
            double pivot = 0;
            int kept = 0;
            for (int i = 0; i < candidates.size; i++) {
                int variable = candidates.indexes[i];
                double rate = candidates.values[i];
                if (slack(variable) > step * rate) {
                    candidates.indexes[kept] = variable;
                    candidates.values[kept++] = rate;
                    continue;
                }
                flips.add(variable, 0);
                slope -= rate * variables.uppers[variable];
                if (rate > pivot) {
                    pivot = rate;
                    entering = variable;
                }
            }
            if (slope <= MIN_PIVOT) {
                flips.size = firstFlip;
                return entering;
            }
            candidates.size = kept;
        }
        return NONE;
    }

    /** The longest dual step that gives no candidate's reduced cost the wrong sign by more than the tolerance. */
    private double longestStep() {
        double step = Double.POSITIVE_INFINITY;
        for (int i = 0; i < candidates.size; i++) {
            double room = slack(candidates.indexes[i]) * (1 + 1e-12) + tolerance;
            if (room < step * candidates.values[i]) {
                step = room / candidates.values[i];
            }
        }
        return step;
    }

    private double slack(int variable) {
        return Math.max(0, variables.reducedCosts[variable] * variables.directions[variable]);
    }
}
