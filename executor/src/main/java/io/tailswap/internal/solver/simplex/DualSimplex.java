package io.tailswap.internal.solver.simplex;

import io.tailswap.internal.solver.Column;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * The revised dual simplex with steepest-edge pricing (Forrest and Goldfarb 1992), for programs in which every row is an
 * equation and every variable lies between 0 and a finite bound.
 *
 * <p>With such bounds any basis is dual feasible once each variable is at the bound that the sign of its reduced cost requires. So
 * there is no first phase, and a solve continues from the last basis even if columns, bounds or costs have changed.
 * This matters because branch and price re-solves thousands of times, and a general solver would rebuild its model
 * each time.
 *
 * <p>To prevent cycling, each cost is raised by a small random amount. So a caller that needs a proof must compute a
 * bound from the duals. That bound holds for the true costs even if the duals are inaccurate.
 */
public final class DualSimplex {
    private static final double FEASIBILITY_TOLERANCE = 1e-7;

    /** The most that is added to a cost, in multiples of the tolerance. */
    private static final double PERTURBATION = 20;

    private final int rows;
    private final double[] rightHandSides;
    private final double tolerance;
    private final ColumnStates variables = new ColumnStates();
    private final SparseVector[] byRow;
    private final BasisFactors factors;
    private final RatioTest ratioTest;
    private final SplittableRandom perturbations = new SplittableRandom(0);

    // By position in the basis.
    private final int[] basis;
    private final double[] basicValues;
    private final double[] basicUppers;

    /** The steepest-edge weight of each position: the squared norm of its row of the basis inverse. */
    private final double[] edgeWeights;

    private final double[] duals;
    private final double[] inverseRow;
    private final double[] enteringColumn;
    private final double[] scratch;
    private final SparseVector pivotRow = new SparseVector();
    private double[] rowSums = new double[0];
    private boolean factorised;
    private long work;

    /** How a solve ended. */
    public enum Outcome {
        OPTIMAL,
        INFEASIBLE,
        STOPPED
    }

    /**
     * A program with no columns yet.
     *
     * @param startingDuals the initial duals; each keeps its value unless a column forces it to change
     * @param tolerance reduced costs within this of 0 count as 0
     */
    public DualSimplex(double[] rightHandSides, double[] startingDuals, double tolerance) {
        this.rows = rightHandSides.length;
        this.rightHandSides = rightHandSides;
        this.tolerance = tolerance;
        byRow = SparseVector.arrayOf(rows);
        factors = new BasisFactors(rows);
        ratioTest = new RatioTest(variables, tolerance);
        basis = new int[rows];
        basicValues = new double[rows];
        basicUppers = new double[rows];
        edgeWeights = new double[rows];
        duals = startingDuals.clone();
        inverseRow = new double[rows];
        enteringColumn = new double[rows];
        scratch = new double[rows];
        for (int row = 0; row < rows; row++) {
            variables.add(Column.single(0, 0, row, 1), 0);
        }
        resetToUnitBasis();
    }

    /** Adds a column and returns its number, counted from 0. */
    public int add(Column column) {
        int variable = variables.add(column, perturbed(column.cost()));
        index(variable);
        return variable - rows;
    }

    /** Before the first solve, puts a column in the basis at a row's position. A singular basis is discarded. */
    public void makeBasic(int column, int row) {
        variables.positions[basis[row]] = ColumnStates.NONBASIC;
        basis[row] = rows + column;
        variables.positions[rows + column] = row;
    }

    public void setUpper(int column, double upper) {
        variables.uppers[rows + column] = upper;
    }

    public void setCost(int column, double cost) {
        variables.costs[rows + column] = perturbed(cost);
    }

    public double value(int column) {
        int position = variables.positions[rows + column];
        return position == ColumnStates.NONBASIC ? variables.bound(rows + column) : basicValues[position];
    }

    public boolean isBasic(int column) {
        return variables.positions[rows + column] != ColumnStates.NONBASIC;
    }

    public double[] duals() {
        return duals.clone();
    }

    /** An estimate of the arithmetic operations so far. Unlike time, it is the same in every run. */
    public long work() {
        return work;
    }

    /** Keeps only these columns, which must include the basic ones. They are renumbered in the same order. */
    public void retain(BitSet kept) {
        Arrays.stream(byRow).forEach(row -> row.size = 0);
        int next = rows;
        for (int column = kept.nextSetBit(0); column >= 0; column = kept.nextSetBit(column + 1)) {
            variables.move(rows + column, next);
            if (variables.positions[next] != ColumnStates.NONBASIC) {
                basis[variables.positions[next]] = next;
            }
            index(next++);
        }
        variables.count = next;
    }

    /** Pivots from the current basis to an optimal one, and checks {@code stop} at each refactorisation. */
    public Outcome solve(BooleanSupplier stop) {
        recompute();
        boolean justRefactorised = true;
        for (int leaving = mostInfeasible(); leaving >= 0; leaving = mostInfeasible()) {
            boolean pivoted = pivot(leaving);
            if (!pivoted && justRefactorised) {
                return Outcome.INFEASIBLE;
            }
            justRefactorised = !pivoted || !factorised || factors.needsRefactorising();
            if (justRefactorised) {
                factorised = false;
                recompute();
                if (stop.getAsBoolean()) {
                    return Outcome.STOPPED;
                }
            }
        }
        computeDuals();
        return Outcome.OPTIMAL;
    }

    private double perturbed(double cost) {
        return cost + tolerance * PERTURBATION * perturbations.nextDouble();
    }

    private void index(int variable) {
        Column column = variables.columns[variable];
        for (int i = 0; i < column.rows().length; i++) {
            byRow[column.rows()[i]].add(variable, column.coefficients()[i]);
        }
    }

    /** Makes the basis one unit column for each row. Each is fixed at 0, and its cost keeps the duals unchanged. */
    private void resetToUnitBasis() {
        Arrays.fill(variables.positions, ColumnStates.NONBASIC);
        Arrays.fill(edgeWeights, 1);
        for (int row = 0; row < rows; row++) {
            basis[row] = row;
            variables.positions[row] = row;
            variables.costs[row] = duals[row];
        }
        factorised = false;
    }

    /** Recomputes the duals and basic values from the basis, and puts each nonbasic variable at its cheaper bound. */
    private void recompute() {
        while (!factorised) {
            factorised = factors.factorise(position -> variables.columns[basis[position]]);
            work += 20L * factors.solveWork();
            if (!factorised) {
                resetToUnitBasis();
            }
        }
        computeDuals();
        System.arraycopy(rightHandSides, 0, basicValues, 0, rows);
        for (int variable = rows; variable < variables.count; variable++) {
            if (variables.positions[variable] != ColumnStates.NONBASIC || variables.uppers[variable] == 0) {
                variables.directions[variable] = 0;
                continue;
            }
            double reducedCost = variables.costs[variable] - variables.columns[variable].dot(duals);
            variables.reducedCosts[variable] = reducedCost;
            boolean wasAtUpper = variables.directions[variable] < 0;
            boolean atUpper = reducedCost < (wasAtUpper ? 2 : -2) * tolerance;
            variables.directions[variable] = atUpper ? -1 : 1;
            if (atUpper) {
                addColumn(variable, -variables.uppers[variable], basicValues);
            }
        }
        factors.solve(basicValues);
        Arrays.setAll(basicUppers, position -> variables.uppers[basis[position]]);
        if (rowSums.length < variables.count) {
            rowSums = new double[variables.columns.length];
        }
        work += 10L * variables.count + 2L * factors.solveWork();
    }

    private void computeDuals() {
        Arrays.setAll(duals, position -> variables.costs[basis[position]]);
        factors.solveTransposed(duals);
    }

    private void addColumn(int variable, double multiple, double[] vector) {
        Column column = variables.columns[variable];
        for (int i = 0; i < column.rows().length; i++) {
            vector[column.rows()[i]] += multiple * column.coefficients()[i];
        }
    }

    private int mostInfeasible() {
        int best = -1;
        double bestScore = 0;
        for (int position = 0; position < rows; position++) {
            double value = basicValues[position];
            if (value < -FEASIBILITY_TOLERANCE || value > basicUppers[position] + FEASIBILITY_TOLERANCE) {
                double excess = value < 0 ? value : value - basicUppers[position];
                if (excess * excess > bestScore * edgeWeights[position]) {
                    bestScore = excess * excess / edgeWeights[position];
                    best = position;
                }
            }
        }
        return best;
    }

    /** Moves the variable at a position out of the basis, to the bound that it violates. False if none can enter. */
    private boolean pivot(int position) {
        boolean below = basicValues[position] < 0;
        double bound = below ? 0 : basicUppers[position];
        double sign = below ? -1 : 1;
        computePivotRow(position, sign);
        int entering = ratioTest.choose(pivotRow, Math.abs(basicValues[position] - bound));
        if (entering == RatioTest.NONE) {
            return false;
        }
        Arrays.fill(enteringColumn, 0);
        addColumn(entering, 1, enteringColumn);
        factors.solve(enteringColumn);
        double rate = sign * variables.columns[entering].dot(inverseRow);
        // The pivot is computed from both the row and the column. If they differ, the factors have lost accuracy.
        factorised = Math.abs(rate - sign * enteringColumn[position]) <= 1e-7 * Math.abs(rate);

        double dualStep = Math.max(0, variables.reducedCosts[entering] / rate);
        for (int i = 0; i < pivotRow.size; i++) {
            variables.reducedCosts[pivotRow.indexes[i]] -= dualStep * pivotRow.values[i];
        }
        flipBounds();
        updateBasics(position, (basicValues[position] - bound) / enteringColumn[position], entering);

        int leaving = basis[position];
        variables.positions[leaving] = ColumnStates.NONBASIC;
        variables.reducedCosts[leaving] = -sign * dualStep;
        variables.directions[leaving] = variables.uppers[leaving] == 0 ? 0 : (int) -sign;
        variables.positions[entering] = position;
        variables.directions[entering] = 0;
        basis[position] = entering;
        basicUppers[position] = variables.uppers[entering];
        factors.replace(position, enteringColumn);
        work += 3L * factors.solveWork() + 4L * pivotRow.size;
        return true;
    }

    private void computePivotRow(int position, double sign) {
        Arrays.fill(inverseRow, 0);
        inverseRow[position] = 1;
        factors.solveTransposed(inverseRow);
        double[] sums = rowSums;
        for (int row = 0; row < rows; row++) {
            double multiple = sign * inverseRow[row];
            if (Math.abs(multiple) > 1e-11) {
                int[] indexes = byRow[row].indexes;
                double[] values = byRow[row].values;
                for (int i = 0, size = byRow[row].size; i < size; i++) {
                    sums[indexes[i]] += multiple * values[i];
                }
                work += byRow[row].size;
            }
        }
        pivotRow.size = 0;
        for (int variable = rows; variable < variables.count; variable++) {
            if (sums[variable] != 0) {
                if (variables.directions[variable] != 0) {
                    pivotRow.add(variable, sums[variable]);
                }
                sums[variable] = 0;
            }
        }
        work += variables.count;
    }

    private void flipBounds() {
        SparseVector flips = ratioTest.flips();
        if (flips.size == 0) {
            return;
        }
        Arrays.fill(scratch, 0);
        for (int i = 0; i < flips.size; i++) {
            int variable = flips.indexes[i];
            addColumn(variable, variables.directions[variable] * variables.uppers[variable], scratch);
            variables.directions[variable] *= -1;
        }
        factors.solve(scratch);
        for (int position = 0; position < rows; position++) {
            basicValues[position] -= scratch[position];
        }
    }

    /** Moves the basic values by a primal step, and updates the steepest-edge weights. */
    private void updateBasics(int leaving, double step, int entering) {
        double norm = 0;
        for (int row = 0; row < rows; row++) {
            norm += inverseRow[row] * inverseRow[row];
        }
        System.arraycopy(inverseRow, 0, scratch, 0, rows);
        factors.solve(scratch);
        double reciprocal = 1 / enteringColumn[leaving];
        for (int position = 0; position < rows; position++) {
            if (enteringColumn[position] != 0) {
                double ratio = enteringColumn[position] * reciprocal;
                basicValues[position] -= step * enteringColumn[position];
                edgeWeights[position] =
                        Math.max(1e-4, edgeWeights[position] + ratio * (ratio * norm - 2 * scratch[position]));
            }
        }
        basicValues[leaving] = variables.bound(entering) + step;
        edgeWeights[leaving] = Math.max(1e-4, norm * reciprocal * reciprocal);
    }
}
