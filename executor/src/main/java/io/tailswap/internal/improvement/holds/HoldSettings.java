package io.tailswap.internal.improvement.holds;

import io.tailswap.internal.maths.search.spsa.Spsa;
import java.util.OptionalDouble;

/**
 * The goal and limits of the holds, and the settings of the search.
 *
 * @param maxHold in minutes, on top of the delay that a flight already has in the plan
 * @param goal the share by which mean air delay is to fall, if any
 * @param budget replications for the search
 */
public record HoldSettings(
        DelayWeights weights, int maxHold, OptionalDouble goal, Spsa search, long budget, long seed) {
    public static final int MAX_HOLD = 30;

    /** Enough for one pair of perturbations for each of 512 flights. */
    public static final long BUDGET = 80_000;
}
