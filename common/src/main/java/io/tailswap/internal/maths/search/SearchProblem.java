package io.tailswap.internal.maths.search;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The input of a search: the bounds, the starting point, the budget and the seed.
 *
 * @param budget in replications: one run of the model at one point
 * @param leastGain a share of the objective. A search may stop once its steps gain less.
 */
public record SearchProblem(Box box, double[] start, long budget, long seed, int macroReplication, double leastGain)
        implements Serializable {
    public SearchProblem {
        if (!box.contains(start)) {
            throw new IllegalArgumentException("the start " + Arrays.toString(start) + " lies outside the box");
        }
        if (budget < 0) {
            throw new IllegalArgumentException("the budget is " + budget + ", but cannot be negative");
        }
    }

    public SearchProblem(Box box, double[] start, long budget, long seed, int macroReplication) {
        this(box, start, budget, seed, macroReplication, 0);
    }

    /** The root of this problem's streams for one purpose. */
    public RandomKey key(Purpose purpose) {
        return RandomKey.of(seed, purpose, macroReplication);
    }
}
