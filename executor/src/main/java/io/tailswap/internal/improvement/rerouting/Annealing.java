package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.model.scenario.Costs;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;

/**
 * Simulated annealing over routes (Kirkpatrick, Gelatt and Vecchi 1983). It minimises their cost on sampled days plus a price for each exchange.
 *
 * <p>A hard limit on exchanges would block most moves. So the search adjusts a surcharge on them until it stays near the limit, and
 * after each stage takes into the best routing whatever helps and fits. Only its first and last stages keep to the limit. Before the last, a {@link RouteSelection} combines the routes that it has visited.
 */
final class Annealing {
    /** The temperature and the surcharge change after each. */
    private static final int STAGES = 450;

    /** Short, hot runs come first. They cross the barriers of whole cancellations, which the long run is too cool for. */
    private static final int EXCURSIONS = 4;

    private static final int EXCURSION_STAGES = 20;
    private static final double VERY_HOT = 60;

    private static final int LIMITED_STAGES = 75;

    /** The temperature before the limited stages, and after them, in minutes of unplanned delay. */
    private static final double COOL = 0.3;

    private static final double COLD = 0.03;

    private static final double SURCHARGE_FACTOR = 1.05;
    private static final int MOST_TAILS_IN_A_MOVE = 3;

    /** A day with fewer legs gets as many proposals as one with these, since the rarer moves must turn up too. */
    private static final int LEAST_LEGS = 20;

    private final RoutingProblem problem;
    private final RouteCosts costs;
    private final RouteCostCache cache;
    private final Moves moves;
    private final RoutePool visited = new RoutePool();
    private final SplittableRandom random;
    private final double exchangePrice;
    private final int mostExchanges;
    private final double[] newCosts = new double[MOST_TAILS_IN_A_MOVE];

    /** The best within the limit so far. */
    private final Routing best;

    private Routing routing;

    /** A search from the problem's own plan, which is within the limit. */
    Annealing(RoutingProblem problem, RouteCosts costs, int mostExchanges, SplittableRandom random) {
        this.problem = problem;
        this.costs = costs;
        this.random = random;
        this.mostExchanges = mostExchanges;
        exchangePrice = problem.schedule().scenario().costs().remedies().exchange();
        cache = new RouteCostCache(costs, problem.legCount());
        moves = new Moves(problem, random);
        routing = new Routing(problem, problem.startRoutes(), cache);
        best = new Routing(problem, problem.startRoutes(), cache);
    }

    /** The best routes within the limit that a round finds, with {@code effort} times its usual work. */
    int[][] run(Round round, double effort) {
        long proposals = (long) Math.ceil(effort * round.proposalsPerLeg() * Math.max(LEAST_LEGS, problem.legCount()));
        double hot = round.hot();
        Costs prices = problem.schedule().scenario().costs();
        double minute = Math.max(1, prices.delayMinute() + prices.overrunMinute());
        long perStage = proposals / (EXCURSIONS * EXCURSION_STAGES + STAGES + LIMITED_STAGES) + 1;
        for (int excursion = 0; excursion < EXCURSIONS; excursion++) {
            coolWithinLimit(perStage, EXCURSION_STAGES, minute * VERY_HOT, minute * COOL);
        }
        routing = new Routing(problem, best.routes(), cache);
        double surcharge = hot * minute;
        for (int stage = 0; stage < STAGES; stage++) {
            double temperature = minute * between(hot, COOL, (double) stage / STAGES);
            runStage(perStage, temperature, surcharge, false);
            surcharge = routing.exchanges() > mostExchanges
                    ? Math.max(temperature / 4, surcharge * SURCHARGE_FACTOR)
                    : surcharge / SURCHARGE_FACTOR;
        }
        select(round, effort);
        coolWithinLimit(perStage, LIMITED_STAGES, minute * COOL, minute * COLD);
        return best.routes();
    }

    private void select(Round round, double effort) {
        if (best.cost() < RouteCosts.BREAK) {
            RouteSelection selection = new RouteSelection(problem, best, visited.routes(), mostExchanges, effort);
            if (round.generatesRoutes()) {
                selection.generateRoutes(costs);
            }
            selection.improve();
        }
    }

    /** Anneals from the best routing. */
    private void coolWithinLimit(long perStage, int stages, double first, double last) {
        routing = new Routing(problem, best.routes(), cache);
        for (int stage = 0; stage < stages; stage++) {
            double temperature = between(first, last, (double) stage / stages);
            // Heat would otherwise scatter exchanges that gain nothing, among which a flight is hard to restore.
            runStage(perStage, temperature, temperature, true);
        }
    }

    private static double between(double first, double last, double progress) {
        return first * StrictMath.pow(last / first, progress);
    }

    private void runStage(long proposals, double temperature, double surcharge, boolean limited) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        for (long proposal = 0; proposal < proposals; proposal++) {
            Move move = moves.next(routing);
            if (move != null) {
                consider(move, temperature, surcharge, limited);
            }
        }
        Recombination.improve(problem, best, routing, exchangePrice, mostExchanges);
    }

    private void consider(Move move, double temperature, double surcharge, boolean limited) {
        int[] tails = move.tails();
        int added = 0;
        double change = move.cancellationCost();
        for (int i = 0; i < tails.length; i++) {
            added += problem.exchangesIn(tails[i], move.routes()[i]) - routing.exchanges(tails[i]);
            change -= routing.cost(tails[i]);
        }
        if (limited && routing.exchanges() + added > mostExchanges) {
            return;
        }
        change += exchangePrice * added;
        // The move is taken if the new routes cost less than this. Most are refused by a bound, before any day is
        // flown.
        double allowance = -temperature * StrictMath.log(random.nextDouble()) - change - surcharge * added;
        double total = 0;
        for (int i = 0; i < tails.length && total < allowance; i++) {
            newCosts[i] = costs.leastOf(tails[i], move.routes()[i]);
            total += newCosts[i];
        }
        for (int i = 0; i < tails.length && total < allowance; i++) {
            total -= newCosts[i];
            newCosts[i] = cache.of(tails[i], move.routes()[i]);
            total += newCosts[i];
        }
        if (total < allowance) {
            for (int i = 0; i < tails.length; i++) {
                routing.set(tails[i], move.routes()[i], newCosts[i]);
                visited.add(new CostedRoute(tails[i], move.routes()[i], newCosts[i]));
            }
        }
    }
}
