package io.tailswap.internal.solver.simplex;

import io.tailswap.internal.solver.Answer;
import io.tailswap.internal.solver.Column;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.LinearProgram;
import io.tailswap.internal.solver.Solver;
import java.util.List;
import java.util.stream.IntStream;

/** {@link DualSimplex} as a solver of linear programs. It starts from the program's starting basis. */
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
        double largestCost =
                columns.stream().mapToDouble(column -> Math.abs(column.cost())).reduce(1, Math::max);
        DualSimplex simplex = new DualSimplex(
                program.rightHandSides(),
                new double[program.rightHandSides().length],
                1e-13 * Math.max(1e5, largestCost));
        columns.forEach(simplex::add);
        program.startingBasis().forEach((row, column) -> simplex.makeBasic(column, row));
        return switch (simplex.solve(() -> deadline.passed() || simplex.work() > effort)) {
            case INFEASIBLE -> Answer.INFEASIBLE;
            // Every pivot improves the duals or leaves them as good, so they are useful even after an early stop.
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
