package io.tailswap.internal.maths.replication;

import java.io.Serializable;

/**
 * How the objective of one replication depends on each variable.
 *
 * @param slopes the partial derivatives
 * @param kinks for each variable, the value at which its own cost changes from falling to rising, like the demand in a
 *     newsvendor problem
 * @param criticalRatio the quantile of a variable's kinks that minimises the mean of its own cost
 */
public record Sensitivity(double[] slopes, double[] kinks, double criticalRatio) implements Serializable {}
