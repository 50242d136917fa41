package io.tailswap.internal.recovery.run;

import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.risk.Objective;

/**
 * How plans are improved, evaluated and chosen.
 *
 * @param replications of the evaluation
 * @param objective what the search and the recommendation minimise
 * @param budget replications for each plan's search
 */
public record SimulationOptions(
        long seed,
        int replications,
        Search search,
        Objective objective,
        long budget,
        Variables variables,
        SelectionConfidence assurance) {}
