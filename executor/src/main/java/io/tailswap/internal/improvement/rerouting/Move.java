package io.tailswap.internal.improvement.rerouting;

/**
 * New routes for one or more aircraft.
 *
 * @param cancellationCost what the flights that it cancels cost, less those that it restores
 */
record Move(int[] tails, int[][] routes, double cancellationCost) {}
