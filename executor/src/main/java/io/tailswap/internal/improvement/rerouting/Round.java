package io.tailswap.internal.improvement.rerouting;

/**
 * The size of one round of rerouting.
 *
 * @param days that are sampled
 * @param hot the first temperature of the {@link Annealing}, in minutes of unplanned delay
 * @param generatesRoutes whether the {@link RouteSelection} looks for routes that the annealing did not visit
 */
record Round(int days, int proposalsPerLeg, double hot, boolean generatesRoutes) {}
