package io.tailswap.internal.data.estimation;

/**
 * A fitted distribution, and what it describes.
 *
 * @param destination empty unless it is a flight time
 */
public record FittedCurve(Quantity quantity, String airport, String destination, FittedDistribution distribution) {}
