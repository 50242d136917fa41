package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;

/** A pull towards one route: each of its arcs is cheaper by {@code strength}, and every other arc dearer by as much. */
record Leaning(AircraftRoute route, double strength) {
    /** The most by which it lowers the price of any route. */
    double mostGain() {
        return strength * route.arcs().length;
    }
}
