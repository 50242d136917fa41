package io.tailswap.internal.improvement.rerouting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Chooses the best combination of routes: a set-partitioning problem, solved by depth-first branch and bound. Annealing visits most of
 * the best routes, but seldom all at one time. Column generation can add those that it missed.
 */
final class RouteSelection {
    /** The arithmetic of the simplex and of the {@link RouteSearch} at the usual effort. Each is a second or two. */
    private static final double SIMPLEX_WORK = 200e6;

    private static final double SEARCH_WORK = 70e6;

    /** The program is degenerate, so the first ten rounds of new routes often gain nothing. Fewer than these are not worth starting. */
    private static final int FEWEST_ROUNDS = 15;

    /** The tree keeps this many of the routes with the lowest reduced costs, for each row. */
    private static final int ROUTES_A_ROW = 4;

    private static final double WHOLE = 1e-5;

    private final RoutingProblem problem;
    private final Routing best;
    private final RouteProgram program;
    private final double effort;

    /** By route, the number of decisions that bar it. */
    private int[] bars = new int[0];

    /** The cost of the best routing, with its exchanges at their price. */
    private double least;

    /** A selection that changes {@code best}, which is within the limit and breaks no rule. */
    RouteSelection(RoutingProblem problem, Routing best, List<CostedRoute> known, int mostExchanges, double effort) {
        this.problem = problem;
        this.best = best;
        this.effort = effort;
        least = best.cost() + problem.schedule().scenario().costs().remedies().exchange() * best.exchanges();
        program = new RouteProgram(problem, best, mostExchanges);
        known.forEach(program::add);
    }

    /** Adds routes until none would lower the linear program's cost. It gives up after one round on a day that is too large. */
    void generateRoutes(RouteCosts costs) {
        RouteSearch search = new RouteSearch(problem, costs.days(), RouteSearch.Costing.ESTIMATE);
        long mostWork = (long) (effort * SEARCH_WORK);
        boolean goesOn = search.tableWork() * problem.tails() * FEWEST_ROUNDS < mostWork
                && solve()
                && program.addImproving(search, costs, mostWork / FEWEST_ROUNDS)
                && search.work() < mostWork / FEWEST_ROUNDS;
        while (goesOn) {
            goesOn = search.work() < mostWork && solve() && program.addImproving(search, costs, mostWork);
        }
    }

    /** Changes the best routing to the cheapest combination that the work allows. */
    void improve() {
        if (mayImprove()) {
            program.keepCheapest(ROUTES_A_ROW, least - program.value());
            bars = new int[program.routes().size()];
            branch();
        }
    }

    private boolean solve() {
        return program.solve((long) (effort * SIMPLEX_WORK));
    }

    private boolean mayImprove() {
        return solve() && program.value() < least * (1 - WHOLE);
    }

    /** Splits the solved program on whether an aircraft flies a leg. It takes the likeliest such pair, and tries yes first. */
    private void branch() {
        Map<Choice, Double> shares = new LinkedHashMap<>();
        for (int index = 0; index < bars.length; index++) {
            CostedRoute route = program.routes().get(index);
            double share = program.shareOf(index);
            if (share > WHOLE && share < 1 - WHOLE) {
                Arrays.stream(route.route())
                        .forEach(leg -> shares.merge(new Choice(route.tail(), leg), share, Double::sum));
            }
        }
        shares.entrySet().stream()
                .filter(choice -> choice.getValue() < 1 - WHOLE)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .ifPresentOrElse(this::split, this::accept);
    }

    /** That an aircraft flies a leg. */
    private record Choice(int tail, int leg) {}

    private void split(Choice choice) {
        Predicate<CostedRoute> hasLeg = route -> Arrays.stream(route.route()).anyMatch(leg -> leg == choice.leg());
        branchWithout(route -> (route.tail() == choice.tail()) != hasLeg.test(route));
        branchWithout(route -> route.tail() == choice.tail() && hasLeg.test(route));
    }

    private void branchWithout(Predicate<CostedRoute> barred) {
        int[] indexes = IntStream.range(0, bars.length)
                .filter(index -> barred.test(program.routes().get(index)))
                .toArray();
        bar(indexes, 1);
        if (mayImprove()) {
            branch();
        }
        bar(indexes, -1);
    }

    private void bar(int[] indexes, int change) {
        for (int index : indexes) {
            bars[index] += change;
            program.allow(index, bars[index] == 0);
        }
    }

    /** Takes the solution, unless an aircraft is split between two orders of the same legs. */
    private void accept() {
        List<CostedRoute> chosen = IntStream.range(0, bars.length)
                .filter(index -> program.shareOf(index) > 1 - WHOLE)
                .mapToObj(program.routes()::get)
                .toList();
        if (chosen.size() == problem.tails()) {
            least = program.value();
            chosen.forEach(route -> best.set(route.tail(), route.route(), route.cost()));
        }
    }
}
