package io.tailswap.internal.studies.campaign.result;

import org.jspecify.annotations.Nullable;

/**
 * The result of one macro-replication of one search on one plan. Costs are measured on fresh common replications.
 *
 * @param search the name of the setting, unique in its campaign
 * @param budget the replications that the search was allowed
 * @param replications those that it used
 * @param optimum the least mean possible, or NaN unless it is known
 * @param progress the mean of the incumbent at 0, 1/n, ... 1 of the budget, with one n for the whole campaign
 * @param failure the cause if the run failed, in which case its other values are meaningless
 */
public record RunOutcome(
        String scenario,
        String plan,
        String search,
        int macroReplication,
        long budget,
        long replications,
        double startMean,
        double startQ95,
        double mean,
        double q95,
        double optimum,
        double[] progress,
        @Nullable String failure) {}
