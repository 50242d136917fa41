package io.tailswap.internal.recovery.run;

import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.risk.Objective;
import org.jspecify.annotations.Nullable;

/**
 * How plans are improved, evaluated and chosen.
 *
 * @param replications of the evaluation
 * @param objective what the search and the recommendation minimise
 * @param budget replications for each plan's search
 * @param reroute whether to reroute, or null for the job's default
 * @param rerouteEffort the work of rerouting, as a multiple of the usual
 */
public record SimulationOptions(
        long seed,
        int replications,
        Search search,
        Objective objective,
        long budget,
        Variables variables,
        SelectionConfidence assurance,
        @Nullable Boolean reroute,
        double rerouteEffort) {
    /** Whether a run reroutes. By default it does if it finds plans of its own. */
    boolean reroutes(boolean findsPlans) {
        return reroute != null ? reroute : findsPlans;
    }
}
