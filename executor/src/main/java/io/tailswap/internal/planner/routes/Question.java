package io.tailswap.internal.planner.routes;

/** A yes-or-no question about one task. A node of the tree is a list of answers. A skipped task answers no. */
sealed interface Question {
    int task();

    /** Is the task done, with at most this delay? */
    record DoneWithin(int task, int delay) implements Question {}

    /** Is the task done by this aircraft? */
    record DoneBy(int task, int tail) implements Question {}
}
