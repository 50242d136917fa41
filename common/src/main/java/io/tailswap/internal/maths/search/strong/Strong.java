package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.ConfiguredSearch;
import io.tailswap.internal.maths.search.FreeVariables;
import io.tailswap.internal.maths.search.Sampler;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.Settings;
import java.util.Map;

/**
 * STRONG with bounds, in its two forms. {@link TrustRegionLoop} is the algorithm, and {@link Variant} holds the
 * differences.
 */
public final class Strong extends ConfiguredSearch {
    public static final String NAME = "strong";
    public static final String PUBLISHED_NAME = "strong-published";

    private static final long serialVersionUID = 1;
    private static final long BUDGET = 12_000;
    private static final long PUBLISHED_BUDGET = 2_000;

    private Strong(Settings values, long budget) {
        super(values, budget);
        StrongSettings.requireConsistent(values);
    }

    /** The form that uses common random numbers and a few large batches. It never exceeds its budget. */
    public static Strong paired(Map<String, String> settings) {
        return new Strong(new Settings(NAME, StrongSettings.PAIRED, settings), BUDGET);
    }

    /**
     * The form in the thesis. It may exceed its budget to finish an iteration, but never spends more than twice the
     * budget.
     */
    public static Strong published(Map<String, String> settings) {
        return new Strong(new Settings(PUBLISHED_NAME, StrongSettings.PUBLISHED, settings), PUBLISHED_BUDGET);
    }

    @Override
    public SearchResult minimise(SearchProblem problem, Replicator<double[]> replicator) {
        return FreeVariables.minimise(problem, replicator, this::run);
    }

    private SearchResult run(SearchProblem problem, Replicator<double[]> replicator) {
        Sampler sampler = new Sampler(problem, replicator);
        Variant variant = name().equals(PUBLISHED_NAME)
                ? new PublishedVariant(problem, values, sampler)
                : new PairedVariant(problem, values, sampler);
        return new TrustRegionLoop(problem, values, sampler, variant).run();
    }
}
