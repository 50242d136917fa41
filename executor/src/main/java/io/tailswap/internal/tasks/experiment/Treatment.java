package io.tailswap.internal.tasks.experiment;

import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.Search;
import java.io.Serializable;

/**
 * A search with all its settings, under the name by which results know it.
 *
 * @param budget in replications
 */
public record Treatment(String name, Search search, long budget, Variables variables) implements Serializable {}
