package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;

/** How much of a route the master program takes. */
record Share(AircraftRoute route, double value) {
    /** Values this close to a whole number count as whole. */
    static final double TOLERANCE = 1e-5;

    boolean isWhole() {
        return value > 1 - TOLERANCE;
    }
}
