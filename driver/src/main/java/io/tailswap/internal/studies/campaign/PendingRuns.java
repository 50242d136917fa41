package io.tailswap.internal.studies.campaign;

import io.tailswap.internal.tasks.experiment.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The runs that a campaign lacks. They are handed out one macro-replication of every cell at a time, so that chunks cost
 * much the same, and a campaign that is cut short has as many runs in each cell.
 */
final class PendingRuns {
    private final List<BitSet> done;
    private final long total;
    private final long missing;
    private long position;

    /** Takes, for each cell, those of the first {@code macroReplications} that are stored. */
    PendingRuns(List<BitSet> done, int macroReplications) {
        this.done = done;
        total = (long) done.size() * macroReplications;
        missing = total - done.stream().mapToLong(BitSet::cardinality).sum();
    }

    long total() {
        return total;
    }

    /** How many there were to begin with. */
    long missing() {
        return missing;
    }

    /** The next runs: none once all have been taken. */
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
