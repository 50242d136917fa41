package io.tailswap.internal.maths.search.risk;

import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.Incumbent;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A search run on a {@link CvarReplicator}. Budgets and replication counts are still given in simulated days. */
record CvarSearch(Objective objective, Search method) implements Search {
    @Override
    public String name() {
        return method.name();
    }

    /** Scaled so that the method gets as many observations as it would for a mean. */
    @Override
    public long defaultBudget() {
        return method.defaultBudget() * objective.daysPerObservation();
    }

    /** The method's settings and the objective, under the key that campaign files use. */
    @Override
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>(method.settings());
        settings.put("objective", objective.label());
        return settings;
    }

    @Override
    public SearchResult minimise(SearchProblem problem, Replicator<double[]> replicator) {
        int size = objective.daysPerObservation();
        SearchResult result = method.minimise(
                new SearchProblem(
                        problem.box(),
                        problem.start(),
                        problem.budget() / size,
                        problem.seed(),
                        problem.macroReplication(),
                        problem.leastGain()),
                objective.viewOf(replicator));
        List<Incumbent> trace = result.trace().stream()
                .map(best -> new Incumbent(best.point(), best.replications() * size, best.estimate()))
                .toList();
        return new SearchResult(
                result.point(), result.replications() * size, result.stopReason(), trace, result.iterations());
    }
}
