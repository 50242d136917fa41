package io.tailswap.internal.improvement.rerouting;

import java.util.Arrays;

/** Each aircraft's route during a search, with what it costs. For one thread at a time. */
final class Routing {
    /** The aircraft of a cancelled leg. */
    static final int CANCELLED = -1;

    /** Stands for the infinite cost of an illegal route that the search began with, so that sums stay finite. */
    private static final double ILLEGAL = 100 * RouteCosts.BREAK;

    private final RoutingProblem problem;
    private final int[][] routes;
    private final double[] costs;
    private final int[] exchanges;

    // By leg.
    private final int[] tails;
    private final int[] stops;

    private int totalExchanges;

    Routing(RoutingProblem problem, int[][] start, RouteCostCache routeCosts) {
        this.problem = problem;
        routes = new int[start.length][0];
        costs = new double[start.length];
        exchanges = new int[start.length];
        tails = new int[problem.legCount()];
        stops = new int[tails.length];
        Arrays.fill(tails, CANCELLED);
        for (int tail = 0; tail < start.length; tail++) {
            set(tail, start[tail], Math.min(ILLEGAL, routeCosts.of(tail, start[tail])));
        }
    }

    int[] route(int tail) {
        return routes[tail];
    }

    /** A copy that later changes leave alone. */
    int[][] routes() {
        return routes.clone();
    }

    double cost(int tail) {
        return costs[tail];
    }

    int exchanges(int tail) {
        return exchanges[tail];
    }

    int exchanges() {
        return totalExchanges;
    }

    int tailOf(int leg) {
        return tails[leg];
    }

    int stopOf(int leg) {
        return stops[leg];
    }

    /** The cost of the routes and of the cancellations. */
    double cost() {
        double cost = 0;
        for (double ofRoute : costs) {
            cost += ofRoute;
        }
        for (int leg = 0; leg < tails.length; leg++) {
            cost += tails[leg] == CANCELLED ? problem.leg(leg).cancellationCost() : 0;
        }
        return cost;
    }

    /** Gives an aircraft a route. Its legs that no other has taken over are cancelled. */
    void set(int tail, int[] route, double cost) {
        for (int leg : routes[tail]) {
            tails[leg] = tails[leg] == tail ? CANCELLED : tails[leg];
        }
        for (int stop = 0; stop < route.length; stop++) {
            tails[route[stop]] = tail;
            stops[route[stop]] = stop;
        }
        routes[tail] = route;
        costs[tail] = cost;
        totalExchanges -= exchanges[tail];
        exchanges[tail] = problem.exchangesIn(tail, route);
        totalExchanges += exchanges[tail];
    }
}
