package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.studies.campaign.result.RunOutcome;

/**
 * An outcome, placed in its study.
 *
 * @param sampled whether it is among the first runs of its cell, which is one setting on one plan
 */
record IndexedRun(RunOutcome outcome, int setting, boolean sampled) {
    /** How many runs of a cell are held one by one. The rest only add to sums and counts. */
    static final int SAMPLE_LIMIT = 1000;

    boolean finished() {
        return FailedRuns.causeOf(outcome).isEmpty();
    }
}
