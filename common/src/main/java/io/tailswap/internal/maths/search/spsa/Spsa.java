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

    /** Lays the given settings over the defaults, or refuses them as {@link Settings} does. */
    public Spsa(Map<String, String> settings) {
        super(SpsaSettings.of(settings), BUDGET);
    }

    @Override
    public SearchResult minimise(SearchProblem problem, Replicator<double[]> replicator) {
        return minimise(problem, List.of(), replicator);
    }

    /** Gives the best iterate that seemed to keep the constraints, or else the one that came nearest. */
    public SearchResult minimise(SearchProblem problem, List<Constraint> constraints, Replicator<double[]> replicator) {
        return FreeVariables.minimise(
                problem, replicator, (free, function) -> new SpsaLoop(free, constraints, values, function).run());
    }
}
