package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;

/** How much of an itinerary the master program takes. */
record Share(AircraftRoute itinerary, double value) {
    /** Values this close to a whole number count as whole. */
    static final double TOLERANCE = 1e-5;

    boolean isWhole() {
        return value > 1 - TOLERANCE;
    }
}
