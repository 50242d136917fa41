package io.tailswap.api;

import io.tailswap.internal.recovery.run.Stop;
import java.util.HashSet;
import java.util.Set;

/**
 * Cancels runs from any thread, as Ctrl-C does on the command line. Give it to {@link Options#withCancellation}.
 *
 * <p>A cancelled run stops finding and improving plans. It simulates the plans that it has, and returns a result that
 * is {@link Result#interrupted}. A token stays cancelled, so use a new one for the next run.
 */
public final class CancellationToken {
    private final Set<Stop> runs = new HashSet<>();
    private boolean cancelled;

    /** Creates a token that is not cancelled. */
    public CancellationToken() {}

    /** Cancels every run that has this token, now or later. It does not wait for them to end. */
    public synchronized void cancel() {
        cancelled = true;
        runs.forEach(Stop::request);
    }

    synchronized void attach(Stop run) {
        runs.add(run);
        if (cancelled) {
            run.request();
        }
    }

    /** Forgets a run that has ended, so that a long-lived token does not keep it in memory. */
    synchronized void detach(Stop run) {
        runs.remove(run);
    }
}
