package io.tailswap.internal.tasks.experiment;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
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
