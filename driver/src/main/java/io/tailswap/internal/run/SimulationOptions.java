package io.tailswap.internal.run;

import io.tailswap.internal.improvement.Variables;
import io.tailswap.internal.search.Search;

/**
 * How plans are improved and evaluated.
 *
 * @param replications of the evaluation
 * @param budget replications for each plan's search
 */
public record SimulationOptions(long seed, int replications, Search search, long budget, Variables variables) {}
