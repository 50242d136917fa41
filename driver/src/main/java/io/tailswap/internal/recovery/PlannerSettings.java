package io.tailswap.internal.recovery;

import java.time.Duration;

/**
 * How the integer program is to be solved.
 *
 * @param maxPlans the most plans wanted. They are spread over the range of exchanges, starting with the cheapest.
 */
public record PlannerSettings(MethodName method, Duration timeLimit, int maxPlans) {
    public static final PlannerSettings DEFAULTS =
            new PlannerSettings(MethodName.FAST, Duration.ofSeconds(60), Integer.MAX_VALUE);

    /** The formulations. */
    public enum MethodName {
        /** A pooled bound, then branch and price over routes. */
        FAST,
        /** The published model, with a copy of the network for each aircraft. */
        DIRECT
    }
}
