package io.tailswap.api;

import org.jspecify.annotations.Nullable;

/** A {@link Simulation} threw an exception, which is the cause of this one, or returned a cost that is not finite. The message names the point. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SimulationException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
