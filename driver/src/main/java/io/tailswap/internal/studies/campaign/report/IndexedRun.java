package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.studies.campaign.result.RunOutcome;

/**
 * A run's outcome, with the index of its setting.
 *
 * @param sampled whether it is among the first runs of its cell, which is one setting on one plan
 */
record IndexedRun(RunOutcome outcome, int setting, boolean sampled) {
    /** How many runs of a cell are stored individually. The rest only add to sums and counts. */
    static final int SAMPLE_LIMIT = 1000;

    boolean finished() {
        return FailedRuns.causeOf(outcome).isEmpty();
    }
}
