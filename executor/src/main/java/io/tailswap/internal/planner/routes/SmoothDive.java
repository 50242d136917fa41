package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.RouteClaims;
import io.tailswap.internal.planner.network.RouteRepair;
import io.tailswap.internal.planner.network.Solution;
import io.tailswap.internal.solver.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Turns the fleet's spread over routes into one route for each aircraft. In each round, the surest of the aircraft that
 * are still undecided {@link Leaning lean} towards their likeliest routes, and the others adapt. A leaning is no
 * commitment, so an aircraft leaves a route that turns out to cost the others too much.
 */
final class SmoothDive {
    /** An aircraft is decided when one route is so likely. */
    private static final double SURE = 0.9;

    /** In temperatures. */
    private static final double FIRST_STRENGTH = 2;

    private static final double STRENGTHENING = 1.5;

    /** With more aircraft than this in each other's way, a repair is not worth making. */
    private static final int MOST_REPAIRS = 3;

    private static final int MOST_ROUNDS = 400;

    /** The rounds that multipliers get to mend a solution that is beyond its caps. */
    private static final int PATIENCE = 30;

    // A dive sees the routes within the greater of these from the cheapest, until it is stuck.
    private static final double REACH = 100;
    private static final double REACH_IN_EXCHANGES = 3;

    private final PenalisedProblem problem;
    private final FleetDual fleet;
    private final double temperature;
    private final double pace;
    private final RouteRepair repair;
    private int rounds;
    private int waited;
    private boolean over;

    /** A dive in which {@code pace} is the share of the undecided aircraft that lean in each round. */
    SmoothDive(PenalisedProblem problem, FleetDual fleet, double temperature, double pace, RouteRepair repair) {
        this.problem = problem;
        this.fleet = fleet;
        this.temperature = temperature;
        this.pace = pace;
        this.repair = repair;
        double[] multipliers = fleet.dual().multipliers();
        fleet.graphs()
                .confine(
                        multipliers,
                        Math.max(REACH * temperature, -REACH_IN_EXCHANGES * multipliers[problem.layout.exchangeRow()]));
    }

    boolean isOver() {
        return over;
    }

    /** Returns a solution if the likeliest routes nearly make one. */
    Optional<Solution> round(Deadline deadline) {
        fleet.stage(temperature, deadline);
        List<RouteGraph.Likeliest> likeliest = fleet.likeliestRoutes();
        RouteClaims claims = new RouteClaims(problem.network);
        List<AircraftRoute> undecided = new ArrayList<>();
        List<AircraftRoute> blocked = new ArrayList<>();
        for (RouteGraph.Likeliest each : likeliest) {
            if (!claims.claim(each.route())) {
                blocked.add(each.route());
            } else if (each.probability() < SURE) {
                undecided.add(each.route());
            }
        }
        Optional<Solution> solution = blocked.size() > MOST_REPAIRS
                ? Optional.empty()
                : repair.solution(
                        likeliest.stream().map(RouteGraph.Likeliest::route).toList());
        boolean decided = undecided.isEmpty() && blocked.isEmpty();
        boolean admitted = solution.filter(found -> problem.goal.caps().admit(found.score()))
                .isPresent();
        waited += decided ? 1 : 0;
        if (waited > PATIENCE / 3 || rounds > MOST_ROUNDS / 2) {
            fleet.graphs().release();
        }
        over = ++rounds >= MOST_ROUNDS || (decided && (admitted || waited > PATIENCE));
        if (undecided.isEmpty()) {
            blocked.stream().limit(1).forEach(this::lean);
        } else {
            undecided.stream().limit((long) Math.ceil(pace * undecided.size())).forEach(this::lean);
        }
        return solution;
    }

    private void lean(AircraftRoute route) {
        double strength = fleet.graphs()
                .leaningOf(route.tail())
                .map(before -> STRENGTHENING * before.strength())
                .orElse(FIRST_STRENGTH * temperature);
        fleet.graphs().lean(new Leaning(route, Math.min(strength, problem.fine())));
    }
}
