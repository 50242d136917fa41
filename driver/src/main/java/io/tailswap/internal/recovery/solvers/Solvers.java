package io.tailswap.internal.recovery.solvers;

import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.planner.SolverSource;
import io.tailswap.internal.solver.Solver;
import java.util.function.Consumer;
import java.util.function.Function;

/** Chooses the solver that the settings ask for, or the next best that this machine can run. */
public final class Solvers {
    private Solvers() {}

    public static Solver choose(PlannerSettings settings, Consumer<String> warn) {
        return choose(settings, OrToolsSolver::new, warn);
    }

    /** The same, but {@code orTools} creates the OR-Tools solver for a named back end. Tests use it to make that fail. */
    public static Solver choose(PlannerSettings settings, Function<String, Solver> orTools, Consumer<String> warn) {
        try {
            return switch (settings.solver()) {
                case AUTO ->
                    settings.method() == PlannerSettings.MethodName.FAST
                            ? SolverSource.BUILT_IN.choose(settings, warn)
                            : orTools.apply("SCIP");
                case SCIP -> orTools.apply("SCIP");
                case HIGHS -> orTools.apply("HIGHS");
                case OJALGO -> ojAlgo(settings, warn);
            };
        } catch (LinkageError e) {
            warn.accept("OR-Tools' native library cannot be loaded here (" + e.getMessage()
                    + "), so ojAlgo takes its place. "
                    + "It is much slower on large days; the default method and solver need no native library.");
            return ojAlgo(settings, warn);
        }
    }

    /** The fast method takes only starting duals from the solver and makes its own proofs, so it needs no warning. */
    private static Solver ojAlgo(PlannerSettings settings, Consumer<String> warn) {
        if (settings.method() == PlannerSettings.MethodName.DIRECT) {
            warn.accept("ojAlgo's answers are not proofs, so no plan is marked as proven, whatever the time limit. "
                    + "Use --method fast for proofs.");
        }
        return new OjAlgoSolver();
    }
}
