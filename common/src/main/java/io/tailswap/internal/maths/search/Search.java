package io.tailswap.internal.maths.search;

import io.tailswap.internal.maths.replication.Replicator;
import java.io.Serializable;
import java.util.Map;

/**
 * A method that minimises the mean of a noisy function over a box.
 *
 * <p>It runs no point outside the box, its result depends on its arguments alone, and threads may share it.
 */
public interface Search extends Serializable {
    /** The name by which users choose it. */
    String name();

    /** The replications to allow it when the user does not say. */
    long defaultBudget();

    /** The value in force of every setting, in a fixed order and in a form that can be given back. */
    Map<String, String> settings();

    SearchResult minimise(SearchProblem problem, Replicator<double[]> replicator);
}
