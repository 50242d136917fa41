package io.tailswap.internal.solver;

/**
 * The result of solving a program.
 *
 * @param values by column; empty if no solution was found
 * @param duals by row: the best that the solver reached on a program with no integer columns, or else empty
 * @param bound a proven lower bound on the cost of any solution; negative infinity if nothing was proved
 */
public record Answer(Status status, double[] values, double[] duals, double bound) {
    public static final Answer INFEASIBLE =
            new Answer(Status.INFEASIBLE, new double[0], new double[0], Double.POSITIVE_INFINITY);
    public static final Answer CLAIMED_INFEASIBLE =
            new Answer(Status.CLAIMED_INFEASIBLE, new double[0], new double[0], Double.NEGATIVE_INFINITY);
    public static final Answer UNKNOWN =
            new Answer(Status.UNKNOWN, new double[0], new double[0], Double.NEGATIVE_INFINITY);

    /** How the solve ended. */
    public enum Status {
        /** The solution is proved optimal. */
        OPTIMAL,
        /** The solver calls its solution optimal, but is not reliable enough for that to be a proof. */
        CLAIMED_OPTIMAL,
        /** The solver stopped early, with a solution. */
        FEASIBLE,
        /** It is proved that there is no solution. */
        INFEASIBLE,
        /** The solver says that there is no solution, but is not reliable enough for that to be a proof. */
        CLAIMED_INFEASIBLE,
        /** The solver stopped early and returned no solution, although it may have found one. */
        UNKNOWN
    }

    public boolean hasSolution() {
        return status == Status.OPTIMAL || status == Status.CLAIMED_OPTIMAL || status == Status.FEASIBLE;
    }

    /** Whether the solver ended its search by itself, with or without a proof. */
    public boolean isFinal() {
        return status != Status.FEASIBLE && status != Status.UNKNOWN;
    }
}
