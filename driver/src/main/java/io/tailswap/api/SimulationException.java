package io.tailswap.api;

import org.jspecify.annotations.Nullable;

/** A {@link Simulation} threw an exception, which is the cause, or gave no finite cost. The message names the point. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SimulationException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
