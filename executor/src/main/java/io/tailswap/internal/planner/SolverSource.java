package io.tailswap.internal.planner;

import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.solver.Solver;
import io.tailswap.internal.solver.simplex.SimplexSolver;
import java.util.function.Consumer;

/** Supplies the solver that a planner's settings ask for. Solvers from other libraries live outside this module. */
@FunctionalInterface
public interface SolverSource {
    /** Our own simplex, which needs no native library and serves the fast method only. */
    SolverSource BUILT_IN = (settings, warn) -> {
        if (settings.method() != PlannerSettings.MethodName.FAST) {
            throw new IllegalArgumentException("the direct method needs a solver of integer programs");
        }
        return new SimplexSolver(Attempt.LONG_EFFORT / 2);
    };

    /** The solver to use. {@code warn} is told if it is not the one that was asked for. */
    Solver choose(PlannerSettings settings, Consumer<String> warn);
}
