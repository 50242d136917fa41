package io.tailswap.internal.planner.routes;

/** A yes-or-no question about one task. A node of the tree is a list of answers. A skipped task answers no. */
sealed interface Question {
    int task();

    /** Is the task done, leaving at this time or earlier? */
    record LeavesBy(int task, int departure) implements Question {}

    /** Is the task done by this aircraft? */
    record DoneBy(int task, int tail) implements Question {}
}
