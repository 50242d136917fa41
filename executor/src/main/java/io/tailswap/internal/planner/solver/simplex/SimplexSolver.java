package io.tailswap.internal.planner.solver.simplex;

import io.tailswap.internal.planner.solver.Answer;
import io.tailswap.internal.planner.solver.Column;
import io.tailswap.internal.planner.solver.Deadline;
import io.tailswap.internal.planner.solver.LinearProgram;
import io.tailswap.internal.planner.solver.Solver;
import java.util.List;
import java.util.stream.IntStream;

/** {@link DualSimplex} as a solver of linear programs. It makes full use of a starting basis. */
public final class SimplexSolver implements Solver {
    private final long effort;

    /** A solver that gives up after about this many arithmetic operations. */
    public SimplexSolver(long effort) {
        this.effort = effort;
    }

    @Override
    public Answer solve(LinearProgram program, Deadline deadline) {
        if (!program.integer().isEmpty()) {
            throw new IllegalArgumentException("The simplex method takes no integer columns");
        }
        List<Column> columns = program.columns();
        double dearest =
                columns.stream().mapToDouble(column -> Math.abs(column.cost())).reduce(1, Math::max);
        DualSimplex simplex = new DualSimplex(
                program.rightHandSides(), new double[program.rightHandSides().length], 1e-13 * Math.max(1e5, dearest));
        columns.forEach(simplex::add);
        program.startingBasis().forEach((row, column) -> simplex.makeBasic(column, row));
        return switch (simplex.solve(() -> deadline.passed() || simplex.work() > effort)) {
            case INFEASIBLE -> Answer.INFEASIBLE;
            // The dual simplex only ever improves its duals, so they are of use however early it stops.
            case STOPPED -> new Answer(Answer.Status.UNKNOWN, new double[0], simplex.duals(), Double.NEGATIVE_INFINITY);
            case OPTIMAL -> {
                double[] values = IntStream.range(0, columns.size())
                        .mapToDouble(simplex::value)
                        .toArray();
                double cost = IntStream.range(0, values.length)
                        .mapToDouble(
                                column -> values[column] * columns.get(column).cost())
                        .sum();
                yield new Answer(Answer.Status.OPTIMAL, values, simplex.duals(), cost);
            }
        };
    }
}
