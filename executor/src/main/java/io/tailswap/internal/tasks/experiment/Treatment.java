package io.tailswap.internal.tasks.experiment;

import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.risk.Objective;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A search with all its settings, under the name by which results know it.
 *
 * @param budget in replications
 * @param rerouting the objective for which a plan is rerouted before the search, or null if it is not
 */
public record Treatment(
        String name,
        Search search,
        long budget,
        Variables variables,
        @Nullable Objective rerouting) implements Serializable {
    public Treatment(String name, Search search, long budget, Variables variables) {
        this(name, search, budget, variables, null);
    }
}
