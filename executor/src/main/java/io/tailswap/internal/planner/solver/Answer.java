package io.tailswap.internal.planner.solver;

/**
 * What a solver made of a program.
 *
 * @param values by column; empty if it found no solution
 * @param duals by row; the best that it reached on a program with no integer columns, or else empty
 * @param bound no solution costs less
 */
public record Answer(Status status, double[] values, double[] duals, double bound) {
    public static final Answer INFEASIBLE =
            new Answer(Status.INFEASIBLE, new double[0], new double[0], Double.POSITIVE_INFINITY);
    public static final Answer UNKNOWN =
            new Answer(Status.UNKNOWN, new double[0], new double[0], Double.NEGATIVE_INFINITY);

    /** How far the solver got. */
    public enum Status {
        OPTIMAL,
        FEASIBLE,
        INFEASIBLE,
        UNKNOWN
    }

    public boolean hasSolution() {
        return status == Status.OPTIMAL || status == Status.FEASIBLE;
    }
}
