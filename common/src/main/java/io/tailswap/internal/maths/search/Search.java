package io.tailswap.internal.maths.search;

import io.tailswap.internal.maths.replication.Replicator;
import java.io.Serializable;
import java.util.Map;

/**
 * A method that minimises the mean of a noisy function over a box.
 *
 * <p>It never evaluates a point outside the box, its result depends only on its arguments, and it is thread-safe.
 */
public interface Search extends Serializable {
    /** The name by which users choose it. */
    String name();

    /** The budget in replications when the user gives none. */
    long defaultBudget();

    /** The effective value of every setting, in a fixed order and in a form that can be parsed again. */
    Map<String, String> settings();

    SearchResult minimise(SearchProblem problem, Replicator<double[]> replicator);
}
