package io.tailswap.internal.maths.search;

import java.io.Serializable;

/**
 * A point that a search held to be its best.
 *
 * @param replications spent when it became so; 0 for the start
 * @param estimate of its mean, from the search's own replications, and so apt to flatter it
 */
public record Incumbent(double[] point, long replications, double estimate) implements Serializable {}
