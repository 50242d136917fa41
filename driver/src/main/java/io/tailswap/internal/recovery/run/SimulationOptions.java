package io.tailswap.internal.recovery.run;

import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.maths.search.strong.Strong;
import org.jspecify.annotations.Nullable;

/**
 * How plans are improved, evaluated and chosen.
 *
 * @param replications of the evaluation
 * @param objective what the search and the recommendation minimise
 * @param budget replications for each plan's search
 * @param reroute whether to reroute, or null for the job's default
 * @param rerouteEffort the work of rerouting, as a multiple of the usual, or null to follow the budget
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
        @Nullable Double rerouteEffort) {
    private static final double LEAST_EFFORT = 0.05;

    /** A fifth of the usual indifference zone. */
    private static final double LEAST_GAIN = 0.001;

    /** A budget below the search's default asks for a quick run, so it lowers the effort of rerouting as well. */
    double effort() {
        double share = (double) budget / objective.appliedTo(search).defaultBudget();
        return rerouteEffort != null ? rerouteEffort : Math.max(LEAST_EFFORT, Math.min(1, share));
    }

    /** The gain, as a share, below which a recovery's searches stop. A budget above the default asks for every gain. */
    double leastGainInRecovery() {
        boolean usual = search.name().equals(Strong.NAME)
                && budget <= objective.appliedTo(search).defaultBudget();
        return usual && reroutes(true) ? LEAST_GAIN : 0;
    }

    /** Whether a run reroutes. By default it does if it finds plans of its own. */
    boolean reroutes(boolean findsPlans) {
        return reroute != null ? reroute : findsPlans;
    }
}
