package io.tailswap.internal.maths.search.risk;

import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.Incumbent;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A search run on a {@link CvarReplicator}. Budgets and accounts stay in simulated days. */
record CvarSearch(Objective objective, Search method) implements Search {
    @Override
    public String name() {
        return method.name();
    }

    /** As many observations as the method wants of a mean. */
    @Override
    public long defaultBudget() {
        return method.defaultBudget() * objective.daysPerObservation();
    }

    /** The method's, and the objective, under the key by which a campaign takes it. */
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
                        problem.macroReplication()),
                objective.viewOf(replicator));
        List<Incumbent> trace = result.trace().stream()
                .map(best -> new Incumbent(best.point(), best.replications() * size, best.estimate()))
                .toList();
        return new SearchResult(
                result.point(), result.replications() * size, result.stopReason(), trace, result.iterations());
    }
}
