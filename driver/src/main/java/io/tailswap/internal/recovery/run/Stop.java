package io.tailswap.internal.recovery.run;

import java.util.ArrayList;
import java.util.List;

/** A request that one run should stop searching and return what it has found. Any thread may make the request. */
public final class Stop {
    private final List<Runnable> actions = new ArrayList<>();
    private boolean requested;

    public synchronized void request() {
        requested = true;
        actions.forEach(Runnable::run);
        actions.clear();
    }

    synchronized boolean isRequested() {
        return requested;
    }

    /** Runs a short action when the stop is requested, or now if it already has been. */
    synchronized void onRequest(Runnable action) {
        if (requested) {
            action.run();
        } else {
            actions.add(action);
        }
    }
}
