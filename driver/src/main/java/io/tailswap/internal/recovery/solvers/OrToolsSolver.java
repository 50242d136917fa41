package io.tailswap.internal.recovery.solvers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.tailswap.internal.planner.solver.Answer;
import io.tailswap.internal.planner.solver.Column;
import io.tailswap.internal.planner.solver.Deadline;
import io.tailswap.internal.planner.solver.LinearProgram;
import io.tailswap.internal.planner.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;

/** OR-Tools: CLP for linear programs, and a chosen back end for integer ones. */
public final class OrToolsSolver implements Solver {
    /** The back end is told to stop a little early, so that it can hand over its best solution in time. */
    private static final double OWN_SHARE_OF_TIME = 0.95;

    /** Left alone, SCIP takes Ctrl-C for itself, and HiGHS prints a banner among our results. */
    private static final Map<String, String> MANNERS =
            Map.of("SCIP", "misc/catchctrlc = FALSE", "HIGHS", "output_flag=false");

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
        // The loader swallows some failures, so only a call shows that it worked.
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
                // Outside the lock, since freeing a large model takes seconds that the deadline cannot wait for.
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
            solver.setSolverSpecificParametersAsString(MANNERS.getOrDefault(integerBackEnd, ""));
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
                optimal ? objective.value() : objective.bestBound());
    }
}
