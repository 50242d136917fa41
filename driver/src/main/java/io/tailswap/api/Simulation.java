package io.tailswap.api;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/**
 * A random model of your own, whose mean {@link Minimiser} can minimise. Several threads call it at once, so a call must
 * change nothing that another can see.
 */
@FunctionalInterface
public interface Simulation extends Serializable {
    /**
     * Runs one replication, and returns its cost, which must be finite.
     *
     * @param point a value for each variable, within the bounds. The call may change the array.
     * @param random the only source of random numbers that this replication may use. Points that are being compared get generators that give
     *     the same numbers, so use each number for the same purpose at every point.
     * @throws Exception to end the search with a {@link SimulationException}
     */
    double run(double[] point, RandomGenerator random) throws Exception;
}
