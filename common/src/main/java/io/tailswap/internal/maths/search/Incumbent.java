package io.tailswap.internal.maths.search;

import java.io.Serializable;

/**
 * The best point of a search at some moment.
 *
 * @param replications the number spent when this point became the best; 0 for the start
 * @param estimate the point's estimated mean. It comes from the search's own replications, so it tends to be too low.
 */
public record Incumbent(double[] point, long replications, double estimate) implements Serializable {}
