package io.tailswap.internal.recovery.solvers;

import io.tailswap.internal.solver.Answer;
import io.tailswap.internal.solver.Column;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.LinearProgram;
import io.tailswap.internal.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/**
 * ojAlgo, in pure Java. It suits small programs only, and it has been seen to call a wrong value optimal. So its
 * answers never count as proofs and have no bound, and a solution is returned only if it satisfies every constraint.
 */
public final class OjAlgoSolver implements Solver {
    static {
        // Otherwise ojAlgo prints a notice about unknown hardware on standard output, where our results go.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    @Override
    public Answer solve(LinearProgram program, Deadline deadline) {
        return Watchdog.run(() -> solveNow(program, deadline), () -> {}, deadline);
    }

    private static Answer solveNow(LinearProgram program, Deadline deadline) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.time_abort = Math.max(1, deadline.share(0.9).remaining().toMillis());
        model.options.time_suffice = model.options.time_abort;
        model.options.integer(
                IntegerStrategy.newConfigurable().withParallelism(() -> 1).withGapTolerance(NumberContext.of(12, 8)));
        List<Expression> rows = new ArrayList<>();
        for (double side : program.rightHandSides()) {
            rows.add(model.addExpression(Integer.toString(rows.size())).level(side));
        }
        for (Column column : program.columns()) {
            boolean integer = program.integer().get(model.countVariables());
            Variable variable = model.addVariable()
                    .lower(0)
                    .upper(column.upper())
                    .weight(column.cost())
                    .integer(integer);
            for (int i = 0; i < column.rows().length; i++) {
                rows.get(column.rows()[i]).set(variable, column.coefficients()[i]);
            }
        }
        Optimisation.Result result = model.minimise();
        if (result.getState() == Optimisation.State.INFEASIBLE
                && !deadline.share(0.8).passed()) {
            return Answer.CLAIMED_INFEASIBLE;
        }
        double[] values = result.toRawCopy1D();
        if (!result.getState().isFeasible() || !program.admits(values)) {
            return Answer.UNKNOWN;
        }
        if (!result.getState().isOptimal()) {
            return new Answer(Answer.Status.FEASIBLE, values, new double[0], Double.NEGATIVE_INFINITY);
        }
        return new Answer(
                Answer.Status.CLAIMED_OPTIMAL,
                values,
                program.integer().isEmpty() ? duals(result, rows.size()) : new double[0],
                Double.NEGATIVE_INFINITY);
    }

    /** ojAlgo gives duals the opposite sign, and none for the rows that its presolve removes, which are left at 0. */
    private static double[] duals(Optimisation.Result result, int rows) {
        double[] duals = new double[rows];
        result.getDualValues().forEach(dual -> {
            if (dual.getKey().getKey() instanceof Expression row) {
                duals[Integer.parseInt(row.getName())] = -dual.doubleValue();
            }
        });
        return duals;
    }
}
