package io.tailswap.internal.improvement.rerouting;

/** One aircraft's legs, with their mean cost on the sampled days. */
record CostedRoute(int tail, int[] route, double cost) {}
