package io.tailswap.internal.recovery.solvers;

import io.tailswap.internal.solver.Answer;
import io.tailswap.internal.solver.Deadline;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Enforces a deadline on a library that may ignore its own time limit, or throw an exception when it reaches it. */
final class Watchdog {
    private static final long POLL_MILLIS = 10;

    private Watchdog() {}

    /**
     * Runs a solve on a thread of its own. At the deadline it calls {@code interrupt} and abandons the thread, which
     * cannot keep the JVM alive.
     */
    static Answer run(Callable<Answer> solve, Runnable interrupt, Deadline deadline) {
        Deadline nearlyDue = deadline.share(0.8);
        FutureTask<Answer> task = new FutureTask<>(solve);
        Thread thread = new Thread(task, "solver");
        thread.setDaemon(true);
        thread.start();
        try {
            while (thread.isAlive() && !deadline.passed()) {
                thread.join(POLL_MILLIS);
            }
            if (!task.isDone()) {
                interrupt.run();
                thread.join(10 * POLL_MILLIS);
            }
            return task.isDone() ? task.get() : Answer.UNKNOWN;
        } catch (InterruptedException e) {
            interrupt.run();
            Thread.currentThread().interrupt();
            return Answer.UNKNOWN;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (!nearlyDue.passed()) {
                throw new IllegalStateException("The solver failed: " + e.getCause(), e.getCause());
            }
            return Answer.UNKNOWN;
        }
    }
}
