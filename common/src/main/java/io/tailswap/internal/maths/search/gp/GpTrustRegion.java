package io.tailswap.internal.maths.search.gp;

import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.ConfiguredSearch;
import io.tailswap.internal.maths.search.FreeVariables;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.Settings;
import java.util.Map;

/** The learning trust region of Amaran 2014, with bounds and common random numbers. It never exceeds its budget. */
public final class GpTrustRegion extends ConfiguredSearch {
    public static final String NAME = "gp-trust-region";

    private static final long serialVersionUID = 1;
    private static final long BUDGET = 12_000;

    public GpTrustRegion(Map<String, String> given) {
        super(new Settings(NAME, GpSettings.ALL, given), BUDGET);
        values.requireOrdered(GpSettings.LEAST_RADIUS, GpSettings.FIRST_RADIUS);
        values.requireOrdered(GpSettings.FIRST_RADIUS, GpSettings.LARGEST_RADIUS);
    }

    @Override
    public SearchResult minimise(SearchProblem problem, Replicator<double[]> replicator) {
        return FreeVariables.minimise(problem, replicator, (free, runs) -> new LearningLoop(free, runs, values).run());
    }
}
