package io.tailswap.internal.maths.replication;

import java.io.Serializable;

/**
 * A request for the {@link Sensitivity} of each replication. A model that cannot differentiate ignores it.
 *
 * @param smoothing the half-width over which jumps in the objective are spread, so that they have a slope. At 0 the
 *     slopes are those of the sample path itself.
 */
public record Differentiation(double smoothing) implements Serializable {}
