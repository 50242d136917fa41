package io.tailswap.internal.tasks.planning;

/**
 * A planning task ran out of memory. The message is for the user. The exception has no cause, because Spark ends a
 * process in which an {@link OutOfMemoryError} causes a task to fail, and on a local master that is the driver.
 */
public final class PlanningMemoryException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    PlanningMemoryException(String day) {
        super("out of memory while planning " + day + ". Each core plans a day of its own, so use fewer cores, or allow"
                + " more memory, as in JAVA_OPTS=-Xmx8g or spark-submit's --executor-memory 8g.");
    }
}
