package io.tailswap.internal.search.strong;

import io.tailswap.internal.replication.Replicator;
import io.tailswap.internal.search.FreeVariables;
import io.tailswap.internal.search.Sampler;
import io.tailswap.internal.search.Search;
import io.tailswap.internal.search.SearchProblem;
import io.tailswap.internal.search.SearchResult;
import io.tailswap.internal.search.Setting;
import io.tailswap.internal.search.Settings;
import java.util.List;
import java.util.Map;

/** STRONG with bounds, in its two forms. {@link TrustRegionLoop} is the algorithm; a {@link Variant} is what differs. */
public final class Strong implements Search {
    public static final String NAME = "strong";
    public static final String PUBLISHED_NAME = "strong-published";

    private static final long serialVersionUID = 1;
    private static final long BUDGET = 12_000;
    private static final long PUBLISHED_BUDGET = 2_000;

    private final boolean published;
    private final Settings settings;

    private Strong(boolean published, List<Setting> known, Map<String, String> given) {
        this.published = published;
        this.settings = new Settings(name(), known, given);
        StrongSettings.requireConsistent(settings);
    }

    /** On common random numbers, in few and large batches. It never exceeds its budget. */
    public static Strong paired(Map<String, String> settings) {
        return new Strong(false, StrongSettings.PAIRED, settings);
    }

    /** As in the thesis. It finishes an iteration that it began within its budget, but never spends twice the budget. */
    public static Strong published(Map<String, String> settings) {
        return new Strong(true, StrongSettings.PUBLISHED, settings);
    }

    @Override
    public String name() {
        return published ? PUBLISHED_NAME : NAME;
    }

    @Override
    public long defaultBudget() {
        return published ? PUBLISHED_BUDGET : BUDGET;
    }

    @Override
    public Map<String, String> settings() {
        return settings.asText();
    }

    @Override
    public SearchResult minimise(SearchProblem problem, Replicator<double[]> replicator) {
        return FreeVariables.minimise(problem, replicator, this::run);
    }

    private SearchResult run(SearchProblem problem, Replicator<double[]> replicator) {
        Sampler sampler = new Sampler(problem, replicator);
        Variant variant = published
                ? new PublishedVariant(problem, settings, sampler)
                : new PairedVariant(problem, settings, sampler);
        return new TrustRegionLoop(problem, settings, sampler, variant).run();
    }
}
