package io.tailswap.internal.studies.campaign;

import io.tailswap.internal.tasks.experiment.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The runs of a campaign that are not yet stored. They are taken one macro-replication at a time across all cells, so
 * that chunks cost about the same, and an interrupted campaign has about as many runs in each cell.
 */
final class PendingRuns {
    private final List<BitSet> done;
    private final long total;
    private final long missing;
    private long position;

    /** For each cell, {@code done} marks which of the first {@code macroReplications} runs are stored. */
    PendingRuns(List<BitSet> done, int macroReplications) {
        this.done = done;
        total = (long) done.size() * macroReplications;
        missing = total - done.stream().mapToLong(BitSet::cardinality).sum();
    }

    long total() {
        return total;
    }

    /** The number of runs that were missing at the start. */
    long missing() {
        return missing;
    }

    /** The next runs. Empty once all have been taken. */
    List<Run> take(int most) {
        List<Run> runs = new ArrayList<>();
        for (; position < total && runs.size() < most; position++) {
            Run run = new Run((int) (position % done.size()), (int) (position / done.size()));
            if (!done.get(run.cell()).get(run.macroReplication())) {
                runs.add(run);
            }
        }
        return runs;
    }
}
