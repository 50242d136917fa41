package io.tailswap.internal.recovery.run;

import java.util.ArrayList;
import java.util.List;

/** The user's wish that a run should stop looking and report what it has. Any thread may make it. */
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

    /** Runs a brief action upon the request, or now if that has been made. */
    synchronized void onRequest(Runnable action) {
        if (requested) {
            action.run();
        } else {
            actions.add(action);
        }
    }
}
