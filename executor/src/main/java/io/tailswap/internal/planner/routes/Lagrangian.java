package io.tailswap.internal.planner.routes;

/**
 * Multipliers for the shared rows, and the lower bound that follows from them. The bound comes from pricing alone, so it
 * holds however roughly the multipliers were found.
 */
record Lagrangian(double[] multipliers, double bound) {}
