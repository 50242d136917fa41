package io.tailswap.internal.recovery.solvers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.tailswap.internal.solver.Answer;
import io.tailswap.internal.solver.Column;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.LinearProgram;
import io.tailswap.internal.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;

/** OR-Tools: CLP for linear programs, and a chosen back end for integer ones. */
public final class OrToolsSolver implements Solver {
    /** The back end is told to stop a little early, so that it can return its best solution in time. HiGHS returns none. */
    private static final double OWN_SHARE_OF_TIME = 0.95;

    /**
     * The back ends' own options, one to a line.
     *
     * <p>The gaps are 0, so that "optimal" means optimal. They must be set here, because OR-Tools 9.15 does not pass its
     * own gap parameter to HiGHS, which then stops within 0.01% of the optimum. The other options keep SCIP from
     * catching Ctrl-C, and HiGHS from printing a banner on standard output.
     */
    private static final Map<String, String> OPTIONS = Map.of(
            "SCIP", "limits/gap = 0\nlimits/absgap = 0\nmisc/catchctrlc = FALSE",
            "HIGHS", "output_flag=false\nmip_rel_gap=0\nmip_abs_gap=0");

    private final String integerBackEnd;

    /**
     * Loads the native library.
     *
     * @param integerBackEnd as {@link MPSolver#createSolver} names it
     * @throws UnsatisfiedLinkError if there is none for this platform, or it does not load
     */
    public OrToolsSolver(String integerBackEnd) {
        this.integerBackEnd = integerBackEnd;
        try {
            Loader.loadNativeLibraries();
        } catch (RuntimeException e) {
            throw (UnsatisfiedLinkError) new UnsatisfiedLinkError(e.getMessage()).initCause(e);
        }
        // The loader hides some failures, so make a native call to check that the library has loaded.
        MPSolver.infinity();
    }

    @Override
    public Answer solve(LinearProgram program, Deadline deadline) {
        MPSolver solver = MPSolver.createSolver(program.integer().isEmpty() ? "CLP" : integerBackEnd);
        AtomicBoolean freed = new AtomicBoolean();
        Callable<Answer> solve = () -> {
            try {
                return solveWith(solver, program, deadline);
            } finally {
                synchronized (freed) {
                    freed.set(true);
                }
                // Outside the lock, because freeing a large model takes seconds, and an interrupt must not wait.
                solver.delete();
            }
        };
        Runnable interrupt = () -> {
            synchronized (freed) {
                if (!freed.get()) {
                    solver.interruptSolve();
                }
            }
        };
        return Watchdog.run(solve, interrupt, deadline);
    }

    private Answer solveWith(MPSolver solver, LinearProgram program, Deadline deadline) {
        List<MPConstraint> rows = Arrays.stream(program.rightHandSides())
                .mapToObj(side -> solver.makeConstraint(side, side))
                .toList();
        List<MPVariable> variables = new ArrayList<>();
        MPObjective objective = solver.objective();
        for (Column column : program.columns()) {
            if (deadline.passed()) {
                return Answer.UNKNOWN;
            }
            MPVariable variable =
                    solver.makeVar(0, column.upper(), program.integer().get(variables.size()), "");
            objective.setCoefficient(variable, column.cost());
            for (int i = 0; i < column.rows().length; i++) {
                rows.get(column.rows()[i]).setCoefficient(variable, column.coefficients()[i]);
            }
            variables.add(variable);
        }
        boolean linear = program.integer().isEmpty();
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.suppressOutput();
        if (!linear) {
            // The return value is no use: for HiGHS it is false even when the options take effect.
            solver.setSolverSpecificParametersAsString(OPTIONS.getOrDefault(integerBackEnd, ""));
        }
        solver.setTimeLimit(
                Math.max(1, deadline.share(OWN_SHARE_OF_TIME).remaining().toMillis()));
        MPSolver.ResultStatus status = solver.solve(parameters);
        if (status == MPSolver.ResultStatus.INFEASIBLE) {
            return Answer.INFEASIBLE;
        }
        boolean optimal = status == MPSolver.ResultStatus.OPTIMAL;
        if (!optimal && (linear || status != MPSolver.ResultStatus.FEASIBLE)) {
            return Answer.UNKNOWN;
        }
        return new Answer(
                optimal ? Answer.Status.OPTIMAL : Answer.Status.FEASIBLE,
                variables.stream().mapToDouble(MPVariable::solutionValue).toArray(),
                linear ? rows.stream().mapToDouble(MPConstraint::dualValue).toArray() : new double[0],
                linear ? objective.value() : integerBound(objective, optimal));
    }

    /**
     * For HiGHS, OR-Tools 9.15 reports the value of the solution as the bound. That is a true bound only when the search
     * has ended with a gap of 0.
     */
    private double integerBound(MPObjective objective, boolean optimal) {
        return optimal || !integerBackEnd.equals("HIGHS") ? objective.bestBound() : Double.NEGATIVE_INFINITY;
    }
}
