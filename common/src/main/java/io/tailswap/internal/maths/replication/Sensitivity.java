package io.tailswap.internal.maths.replication;

import java.io.Serializable;

/**
 * How the objective of one replication answers to each variable.
 *
 * @param slopes its derivatives
 * @param kinks the value at which each variable's own cost turns from falling to rising, as a newsvendor's does at the
 *     demand
 * @param criticalRatio the quantile of a variable's kinks at which the mean of its own cost is least
 */
public record Sensitivity(double[] slopes, double[] kinks, double criticalRatio) implements Serializable {}
