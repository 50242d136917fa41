package io.tailswap.internal.planner.annealing;

/** A crew that could fly a leg if that left at a time. */
record CrewOffer(int crew, int leg, int time) {}
