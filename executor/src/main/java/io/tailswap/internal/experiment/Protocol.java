package io.tailswap.internal.experiment;

import io.tailswap.internal.random.Purpose;
import io.tailswap.internal.random.RandomKey;
import io.tailswap.internal.replication.Replications;
import java.io.Serializable;

/**
 * What all the runs of an experiment share.
 *
 * @param replications on which each result is judged
 * @param progressPoints into how many equal parts the budget is cut, after each of which the incumbent is judged too
 */
public record Protocol(long seed, int replications, int progressPoints) implements Serializable {
    /** Unseen by any search, common to all runs, and the same on which a recovery with this seed is evaluated. */
    Replications evaluation() {
        return Replications.common(RandomKey.of(seed, Purpose.EVALUATION, 0), 0, replications);
    }
}
