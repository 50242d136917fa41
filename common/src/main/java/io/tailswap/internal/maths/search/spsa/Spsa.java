package io.tailswap.internal.maths.search.spsa;

import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.ConfiguredSearch;
import io.tailswap.internal.maths.search.FreeVariables;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.Settings;
import java.util.List;
import java.util.Map;

/**
 * Simultaneous perturbation stochastic approximation, with projection onto the box and a penalty for constraints on
 * simulated outputs (Hutchison and Hill, section 3). It never exceeds its budget. {@link SpsaLoop} is the algorithm.
 */
public final class Spsa extends ConfiguredSearch {
    public static final String NAME = "spsa";

    private static final long serialVersionUID = 1;
    private static final long BUDGET = 12_000;

    /** Takes the given settings and the defaults for the rest. Invalid settings throw as in {@link Settings}. */
    public Spsa(Map<String, String> settings) {
        super(SpsaSettings.of(settings), BUDGET);
    }

    @Override
    public SearchResult minimise(SearchProblem problem, Replicator<double[]> replicator) {
        return minimise(problem, List.of(), replicator);
    }

    /** Returns the best iterate that is estimated to be feasible, or else the one with the smallest violation. */
    public SearchResult minimise(SearchProblem problem, List<Constraint> constraints, Replicator<double[]> replicator) {
        return FreeVariables.minimise(
                problem, replicator, (free, function) -> new SpsaLoop(free, constraints, values, function).run());
    }
}
