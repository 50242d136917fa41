package io.tailswap.internal.recovery.solvers;

import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.planner.SolverSource;
import io.tailswap.internal.planner.solver.Solver;
import java.util.function.Consumer;
import java.util.function.Function;

/** Chooses the solver that the settings ask for, or the next best that this machine can run. */
public final class Solvers {
    private Solvers() {}

    public static Solver choose(PlannerSettings settings, Consumer<String> warn) {
        return choose(settings, OrToolsSolver::new, warn);
    }

    /** As above, with the loading of OR-Tools for a named back end left to {@code orTools}. */
    public static Solver choose(PlannerSettings settings, Function<String, Solver> orTools, Consumer<String> warn) {
        try {
            return switch (settings.solver()) {
                case AUTO ->
                    settings.method() == PlannerSettings.MethodName.FAST
                            ? SolverSource.BUILT_IN.choose(settings, warn)
                            : orTools.apply("SCIP");
                case SCIP -> orTools.apply("SCIP");
                case HIGHS -> orTools.apply("HIGHS");
                case OJALGO -> new OjAlgoSolver();
            };
        } catch (LinkageError e) {
            warn.accept("OR-Tools' native library cannot be loaded here (" + e.getMessage()
                    + "), so ojAlgo takes its place. "
                    + "It is much slower on large days; the default method and solver need no native library.");
            return new OjAlgoSolver();
        }
    }
}
