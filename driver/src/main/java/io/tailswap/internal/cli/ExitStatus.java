package io.tailswap.internal.cli;

/** The exit statuses of a command. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE_PLAN = 3;

    /** As a shell reports SIGPIPE. */
    static final int BROKEN_PIPE = 141;

    private ExitStatus() {}
}
