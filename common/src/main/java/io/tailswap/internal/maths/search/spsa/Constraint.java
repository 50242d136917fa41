package io.tailswap.internal.maths.search.spsa;

/**
 * A limit on the mean of a simulated output.
 *
 * @param output the output's index among a point's observed values, where 0 is the objective
 */
public record Constraint(int output, double most) {
    /** How far a mean lies beyond the limit, or 0. */
    double excess(double[] means) {
        return Math.max(0, means[output] - most);
    }
}
