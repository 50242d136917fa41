package io.tailswap.api;

/** Where a search of a {@link Simulation} ended. It is an immutable value. */
public sealed interface Minimum permits MinimumValue {
    /** A copy of the best point found. */
    double[] point();

    /** The mean cost at the point, over new replications that the search did not use. */
    double mean();

    /** Half the width of the mean's 95% confidence interval; NaN after a single replication. */
    double halfWidth();

    /** The replications that the search spent, not counting those that estimate {@link #mean}. */
    long replications();

    /** Why the search stopped, such as {@code budget}. Each search's page in docs/ lists its reasons. */
    String stopReason();
}
