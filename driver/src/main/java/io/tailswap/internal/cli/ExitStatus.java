package io.tailswap.internal.cli;

/** How a command ended, as scripts see it. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE_PLAN = 3;

    private ExitStatus() {}
}
