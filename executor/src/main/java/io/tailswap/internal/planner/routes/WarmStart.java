package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.Goal;
import java.util.Arrays;
import java.util.List;

/** What one goal's root hands to the next: its multipliers for the shared rows, and the routes in its basis. */
record WarmStart(Goal goal, double[] multipliers, List<AircraftRoute> routes) {

    /** The same multipliers on the scale of another goal's weights. */
    WarmStart rescaledFor(Goal other) {
        double scale = (double) other.perCost() / goal.perCost();
        return new WarmStart(
                other,
                Arrays.stream(multipliers).map(multiplier -> multiplier * scale).toArray(),
                routes);
    }

    /** Caps are near if their ratio is near 1, since prices change fastest where caps are tight. */
    double distanceTo(Goal other) {
        Caps own = goal.caps();
        return ratio(own.exchanges(), other.caps().exchanges())
                + ratio(own.delay(), other.caps().delay());
    }

    private static double ratio(int one, int other) {
        return (Math.max(one, other) + 1.0) / (Math.min(one, other) + 1.0);
    }
}
