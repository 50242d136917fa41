package io.tailswap.internal.maths.search.pathwise;

import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.ConfiguredSearch;
import io.tailswap.internal.maths.search.Sampler;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.Setting;
import io.tailswap.internal.maths.search.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Stochastic gradient descent on the derivatives of the sample paths, which cost one replication however many variables
 * there are. {@link PathwiseLoop} is the algorithm.
 */
public final class Pathwise extends ConfiguredSearch {
    public static final String NAME = "pathwise";

    static final Setting PILOT = Setting.count(
            "pilot_replications", 48, 2, 100_000, "Replications behind the first guess, at each of two points");
    static final Setting ITERATIONS =
            Setting.count("max_iterations", 24, 1, 1_000_000, "Most steps, over which the budget is spread");
    static final Setting LEAST_REPLICATIONS =
            Setting.count("least_replications", 8, 1, 100_000, "Fewest replications behind a step");
    static final Setting FIRST_STEP = Setting.real(
            "first_step", 1, 0.01, 100, "First step length, in interquartile ranges of a variable's kinks");
    static final Setting SMOOTHING =
            Setting.real("smoothing", 4, 0, 1000, "Minutes on either side over which a jump in cost is spread");
    static final Setting CHECK_SHARE =
            Setting.real("check_share", 0.15, 0, 0.9, "Share of the budget for the last comparison");

    public static final List<Setting> SETTINGS =
            List.of(PILOT, ITERATIONS, LEAST_REPLICATIONS, FIRST_STEP, SMOOTHING, CHECK_SHARE);

    private static final long serialVersionUID = 1;
    private static final long BUDGET = 1_500;

    public Pathwise(Map<String, String> settings) {
        super(new Settings(NAME, SETTINGS, settings), BUDGET);
    }

    /** Fixed variables add no cost to this search, so they are not removed. */
    @Override
    public SearchResult minimise(SearchProblem problem, Replicator<double[]> replicator) {
        return Arrays.equals(problem.box().lower(), problem.box().upper())
                ? SearchResult.nothingToVary(problem.start())
                : new PathwiseLoop(problem, values, new Sampler(problem, replicator)).run();
    }
}
