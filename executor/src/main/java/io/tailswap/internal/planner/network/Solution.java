package io.tailswap.internal.planner.network;

import java.util.List;

/** One route for each aircraft, in order. Tasks on none of them are skipped. */
public record Solution(List<AircraftRoute> routes, Score score) {}
