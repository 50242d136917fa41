package io.tailswap.internal.improvement.rerouting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The different routes that a search has visited last, oldest first. A route that breaks a rule is left out. */
final class RoutePool {
    /** More would slow the linear program of {@link RouteSelection}, and early visits are the least promising. */
    private static final int MOST_ROUTES = 6000;

    private final Map<Long, CostedRoute> routes = new LinkedHashMap<>();

    void add(CostedRoute route) {
        if (route.cost() < RouteCosts.BREAK) {
            long key = RouteCostCache.keyOf(route.tail(), route.route());
            routes.remove(key);
            routes.put(key, route);
            if (routes.size() > MOST_ROUTES) {
                routes.remove(routes.keySet().iterator().next());
            }
        }
    }

    List<CostedRoute> routes() {
        return List.copyOf(routes.values());
    }
}
