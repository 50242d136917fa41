package io.tailswap.internal.planner.network;

import io.tailswap.internal.solver.Deadline;
import java.util.Optional;

/** Work on one goal that can be put aside and taken up again. What it finds goes into its method's archive. */
public interface Attempt {
    /** Roughly half a second of work. */
    long SHORT_EFFORT = 500_000_000;

    long LONG_EFFORT = 10 * SHORT_EFFORT;

    /** Works until it is finished, the deadline passes, or it has spent about {@code effort} arithmetic operations. */
    void advance(long effort, Deadline deadline);

    /** Whether the archive's best solution for the goal is proved optimal, or it is proved that there is none. */
    boolean isFinished();

    /** Whether more effort could achieve anything. It cannot once finished, or once the method has given up. */
    boolean canAdvance();

    /** No solution within the caps has a lower value. */
    double bound();

    /** What the work so far says of other caps on exchanges. */
    default Optional<CostLine> costLine() {
        return Optional.empty();
    }
}
