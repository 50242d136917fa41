package io.tailswap.internal.run;

import io.tailswap.internal.improvement.Variables;
import io.tailswap.internal.search.Search;
import io.tailswap.internal.search.risk.Objective;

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
        Assurance assurance) {}
