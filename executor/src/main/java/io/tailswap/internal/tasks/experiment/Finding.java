package io.tailswap.internal.tasks.experiment;

import io.tailswap.internal.maths.search.StopReason;

/**
 * What a run found, judged on fresh replications.
 *
 * @param replications that the search spent
 * @param progress the mean of the incumbent at 0, 1/n, ..., 1 of the budget. A search that overruns its budget may
 *     return a later one.
 */
public record Finding(
        long replications, StopReason stopReason, ObjectiveSummary start, ObjectiveSummary result, double[] progress) {}
