package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.solver.Column;
import io.tailswap.internal.solver.simplex.DualSimplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The linear program that covers every leg with routes or cancels it, within a limit on exchanges and with given end positions. Its
 * rows are the legs, the aircraft, the limit, and then the end positions.
 */
final class RouteProgram {
    /** Beyond what a row allows, so that the rows' duals alone price a column. */
    private static final double UPPER = 2;

    /** What ending where no aircraft may end earns. */
    private static final double BARRED_END = -RouteCosts.BREAK;

    private final RoutingProblem problem;
    private final double exchangePrice;
    private final int limitRow;
    private final Map<Long, Integer> endRows = new HashMap<>();
    private final DualSimplex simplex;

    /** The columns before the routes': one for cancelling each leg, and the slack of the limit. */
    private final int firstRoute;

    private final List<Column> columns = new ArrayList<>();
    private final List<CostedRoute> routes = new ArrayList<>();
    private final Set<Long> routeKeys = new HashSet<>();

    /** A program with the routes and the end positions of a routing. */
    RouteProgram(RoutingProblem problem, Routing routing, int mostExchanges) {
        this.problem = problem;
        exchangePrice = problem.schedule().scenario().costs().remedies().exchange();
        limitRow = problem.legCount() + problem.tails();
        double[] sides = new double[limitRow + 1 + problem.tails()];
        Arrays.fill(sides, 0, limitRow, 1);
        sides[limitRow] = mostExchanges;
        for (int tail = 0; tail < problem.tails(); tail++) {
            sides[
                    endRows.computeIfAbsent(
                            problem.endPosition(tail, routing.route(tail)), end -> limitRow + 1 + endRows.size())]++;
        }
        simplex = new DualSimplex(sides, new double[sides.length], 1e-11 * Math.max(1, routing.cost()));
        for (int leg = 0; leg < problem.legCount(); leg++) {
            boolean mustFly = !problem.leg(leg).mayCancel() && routing.tailOf(leg) != Routing.CANCELLED;
            add(Column.single(problem.leg(leg).cancellationCost(), mustFly ? 0 : UPPER, leg, 1));
        }
        add(Column.single(0, mostExchanges + 1, limitRow, 1));
        firstRoute = columns.size();
        IntStream.range(0, problem.tails())
                .forEach(tail -> add(new CostedRoute(tail, routing.route(tail), routing.cost(tail))));
    }

    /** Adds a route, unless it is known, breaks a rule or fills no end position. */
    void add(CostedRoute route) {
        Integer endRow = endRows.get(problem.endPosition(route.tail(), route.route()));
        if (endRow == null
                || route.cost() >= RouteCosts.BREAK
                || !routeKeys.add(RouteCostCache.keyOf(route.tail(), route.route()))) {
            return;
        }
        int exchanges = problem.exchangesIn(route.tail(), route.route());
        Column.Builder column = new Column.Builder()
                .add(problem.legCount() + route.tail(), 1)
                .add(limitRow, exchanges)
                .add(endRow, 1);
        Arrays.stream(route.route()).forEach(leg -> column.add(leg, 1));
        routes.add(route);
        add(column.build(route.cost() + exchangePrice * exchanges, UPPER));
    }

    private void add(Column column) {
        columns.add(column);
        simplex.add(column);
    }

    List<CostedRoute> routes() {
        return routes;
    }

    /** Whether an optimum was found before the arithmetic of all solves passed this. */
    boolean solve(long mostWork) {
        return simplex.work() < mostWork
                && simplex.solve(() -> simplex.work() > mostWork) == DualSimplex.Outcome.OPTIMAL;
    }

    /** The cost of the solution, with its exchanges at their price. */
    double value() {
        return IntStream.range(0, columns.size())
                .mapToDouble(
                        column -> simplex.value(column) * columns.get(column).cost())
                .sum();
    }

    double shareOf(int route) {
        return simplex.value(firstRoute + route);
    }

    void allow(int route, boolean allowed) {
        simplex.setUpper(firstRoute + route, allowed ? UPPER : 0);
    }

    /** Adds the routes of negative reduced cost that a search finds before its work passes a limit, and says if there were any. */
    boolean addImproving(RouteSearch search, RouteCosts costs, long mostWork) {
        double[] duals = simplex.duals();
        Multipliers earnings = new Multipliers(duals, new double[0], new double[] {exchangePrice - duals[limitRow]});
        int before = routes.size();
        IntStream.range(0, problem.tails())
                .forEach(tail -> search.least(
                        tail,
                        earnings,
                        endEarnings(tail, duals),
                        duals[problem.legCount() + tail],
                        mostWork,
                        found -> add(new CostedRoute(tail, found.route(), costs.of(tail, found.route())))));
        return routes.size() > before;
    }

    private double[] endEarnings(int tail, double[] duals) {
        return Vectors.of(problem.schedule().scenario().airports().size(), airport -> {
            Integer row = endRows.get(problem.endPositionAt(tail, airport));
            return row == null ? BARRED_END : duals[row];
        });
    }

    /** Keeps the basis, and those routes with the lowest reduced costs that are also below {@code gap}. It renumbers them. */
    void keepCheapest(int perRow, double gap) {
        double[] duals = simplex.duals();
        double[] reducedCosts = Vectors.of(
                routes.size(), route -> columns.get(firstRoute + route).reducedCost(duals));
        double limit = Math.min(
                gap,
                Arrays.stream(reducedCosts)
                        .sorted()
                        .skip((long) perRow * limitRow)
                        .findFirst()
                        .orElse(gap));
        BitSet kept = new BitSet();
        IntStream.range(0, columns.size())
                .filter(column ->
                        column < firstRoute || simplex.isBasic(column) || reducedCosts[column - firstRoute] <= limit)
                .forEach(kept::set);
        List<Column> keptColumns = kept.stream().mapToObj(columns::get).toList();
        List<CostedRoute> keptRoutes = kept.stream()
                .skip(firstRoute)
                .mapToObj(column -> routes.get(column - firstRoute))
                .toList();
        columns.clear();
        columns.addAll(keptColumns);
        routes.clear();
        routes.addAll(keptRoutes);
        simplex.retain(kept);
    }
}
