package io.tailswap.internal.cluster;

/**
 * Records whether this process exists only to run one command. Only then may Tailswap end the process, or change a
 * setting of Spark's that cannot be changed back.
 */
public final class CommandProcess {
    private static volatile boolean claimed;

    private CommandProcess() {}

    /**
     * Claims the process for a command, unless a program with a running Spark context has called that command.
     *
     * @param hasCaller whether other Java code called {@code main}. If not, Spark's classes need not be loaded to know.
     * @return whether the process is the command's
     */
    public static boolean claim(boolean hasCaller) {
        claimed = !hasCaller || SharedContext.running().isEmpty();
        return claimed;
    }

    static boolean isClaimed() {
        return claimed;
    }
}
