package io.tailswap.internal.maths.search.area;

import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.ConfiguredSearch;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.Settings;
import java.util.Map;

/**
 * Adaptive random search for a local optimum among integer points (Rhodes-Leader 2020, section 2.2.2). {@link AreaLoop}
 * is the algorithm. AHA and COMPASS differ only in their {@link PromisingArea}. The search never exceeds its budget.
 */
public final class AreaSearch extends ConfiguredSearch {
    public static final String AHA = "aha";
    public static final String COMPASS = "compass";

    private static final long serialVersionUID = 1;
    private static final long BUDGET = 12_000;

    private AreaSearch(String name, Map<String, String> given) {
        super(new Settings(name, AreaSettings.ALL, given), BUDGET);
    }

    /** The adaptive hyperbox algorithm. */
    public static AreaSearch aha(Map<String, String> settings) {
        return new AreaSearch(AHA, settings);
    }

    /** Convergent optimisation via most-promising-area stochastic search. */
    public static AreaSearch compass(Map<String, String> settings) {
        return new AreaSearch(COMPASS, settings);
    }

    @Override
    public SearchResult minimise(SearchProblem problem, Replicator<double[]> replicator) {
        Lattice lattice = new Lattice(problem.box(), problem.start());
        if (lattice.isSinglePoint()) {
            return SearchResult.nothingToVary(problem.start());
        }
        PromisingArea.Shape shape = name().equals(AHA) ? Hyperbox::new : VoronoiCell::new;
        return new AreaLoop(problem, replicator, values, lattice, shape).run();
    }
}
