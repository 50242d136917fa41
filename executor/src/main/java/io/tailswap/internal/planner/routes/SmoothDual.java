package io.tailswap.internal.planner.routes;

import org.jspecify.annotations.Nullable;
import io.tailswap.internal.planner.network.RowLayout;
import java.util.Map;
import io.tailswap.internal.planner.network.Network;
import java.util.stream.IntStream;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.Comparator;
import java.util.List;
import io.tailswap.internal.solver.Column;
import io.tailswap.internal.solver.Deadline;
import java.util.HashMap;
import io.tailswap.internal.solver.Lbfgs;
import java.util.ArrayList;
import java.util.function.BiFunction;
import io.tailswap.internal.solver.Parallel;

/**
 * The Lagrangian function of the shared rows, made smooth: each aircraft takes every route with a probability that falls with the
 * route's reduced cost (Nesterov 2005). Its gradient is by how much the fleet then misses each row, so a quasi-Newton method finds
 * multipliers at which the fleet meets them all. The lower the temperature, the nearer those are to the linear program's duals.
 */
final class SmoothDual {
    static double p(String n, double d) { return Double.parseDouble(System.getProperty(n, "" + d)); }
    /** A fixed number, so that sums are the same on any number of threads. */
    private static final int GROUPS = 8;

    /** In temperatures, how far above its aircraft's cheapest a route may be and still be in the graph. */
    private static final double REACH = p("reach", 10);

    /** The same for the shortlist from which graphs are drawn, which saves sweeping the whole network each time. */
    private static final double SHORTLIST_REACH = p("short", 25);

    private static final int MOST_EVENTS = (int) p("most", 6e6);

    /** In temperatures, how far a multiplier moves freely in a stage. The graphs lack routes that a longer move would favour. */
    private static final double LEAST_RADIUS = p("rad", 2);

    private static final double PULL = p("pull", 0.005);
    private static final double LEAST_CURVATURE = p("curv", 0.1);
    private static final double SOLVED = p("solved", 0.03);

    private static final double LEAST_EXCHANGE_PRICE = p("ex", 3);
private final Network network;
    private final RowLayout layout;
    private final MoveNumbers moves;
    private final Prices prices;
    private final Domain whole;
    private final List<Column> ground;
    private final double[] sides;
    private final double[] multipliers;

    /** By ground column, its value after the last stage, towards which it is drawn (the method of multipliers). */
    private final double[] groundValues;

    private final double[] radii;
    private final double[] lastMoves;
    private final @Nullable Leaning[] leanings;
    private int[][] shortlists;
    private List<RouteGraph> graphs = List.of();
    private long work;
    double radius = 1; double[] drift; double resid;
void coast(double temperature) { double beta = p("beta", 0.9); for (int row = 0; row < sides.length; row++) { drift[row] *= beta; multipliers[row] += temperature * drift[row]; }
for (Column column : ground) { double back = Math.min(0, smoothReducedCost(column, temperature)) / column.coefficients()[0]; multipliers[column.rows()[0]] += back; drift[column.rows()[0]] += back / temperature; } }
double pressure; double miss; int evals; double entropy;

    SmoothDual(Network network, RowLayout layout, Prices prices, Domain whole, double[] start) {
        this.network = network;
        this.layout = layout;
        this.prices = prices;
        this.whole = whole;
        moves = new MoveNumbers(network, layout);
        ground = layout.groundColumns().stream().filter(column -> column.upper() > 0).toList();
        sides = IntStream.range(0, layout.size()).mapToDouble(layout::rightHandSide).toArray();
        multipliers = start.clone();
        groundValues = new double[ground.size()];
        radii = new double[sides.length];
        Arrays.fill(radii, LEAST_RADIUS);
        lastMoves = new double[sides.length]; drift = new double[sides.length];
        leanings = new Leaning[network.tails().size()];
        shortlists = whole.events();
    }

    SmoothDual(SmoothDual other) { this(other.network, other.layout, other.prices, other.whole, other.multipliers);
System.arraycopy(other.groundValues, 0, groundValues, 0, groundValues.length); shortlists = other.shortlists; }
double[] multipliers() {
        return multipliers.clone();
    }

    /** A count of arithmetic so far. */
    long work() {
        return work;
    }

    /** Draws an aircraft towards a route from the next {@link #build} on. */
void lean(Leaning leaning) { leanings[leaning.route().tail()] = leaning; }
@Nullable Leaning leaningOf(int tail) { return leanings[tail]; }

    List<RouteGraph.Likeliest> likeliest() {
        return Parallel.map(graphs.size(), tail -> graphs.get(tail).likeliest(moves));
    }

    int size() { return graphs.stream().mapToInt(RouteGraph::size).sum(); }

    /** Draws new shortlists from the whole network. Returns the bound of the present multipliers, if nothing is discounted. */
    Lagrangian survey(double temperature) {
        work += 6 * whole.size();
        int most = 3 * MOST_EVENTS / shortlists.length;
        shortlists = forEachAircraft((builder, tail) -> builder.nearCheapest(tail, whole.events()[tail], SHORTLIST_REACH * temperature, most)).toArray(int[][]::new);
        double[] feasible = multipliers.clone();
        build(temperature);
        double bound = graphs.stream().mapToDouble(RouteGraph::leastPrice).sum();
        for (int row = 0; row < sides.length; row++) {
            bound += feasible[row] * sides[row];
        }
        for (Column column : ground) {
            bound += column.upper() * Math.min(0, column.reducedCost(feasible));
        }
        return new Lagrangian(feasible, bound);
    }

    /** Draws new graphs from the shortlists. */
    void build(double temperature) {
        work += 8 * new Domain(shortlists).size();
        int most = 4 * MOST_EVENTS / shortlists.length;
        graphs = forEachAircraft((builder, tail) -> builder.graph(tail, builder.nearCheapest(tail, shortlists[tail], REACH * temperature, most / 4), temperature));
    }

    /** MoveNumbers the multipliers towards the optimum over the present graphs, which must be new and of this temperature. */
    void solve(double temperature, int mostSteps, Deadline deadline) {
        Stage stage = new Stage(temperature);
        Lbfgs search = new Lbfgs(stage, stage.inverseCurvatures());
        boolean gaining = true;
        for (int step = 0; step < mostSteps && gaining && !deadline.passed(); step++) {
            gaining = search.step() && search.steepestSlope() > SOLVED;
        }
        System.arraycopy(stage.values, 0, groundValues, 0, groundValues.length);
        pressure = 0; resid = 0; double along = 0; double again = 0;
for (int row = 0; row < sides.length; row++) { double move = search.point()[row]; double beyond = Math.max(0, Math.abs(move) - radius) * LEAST_RADIUS / radius; pressure += beyond;
resid += Math.abs(move) * PULL + beyond;
multipliers[row] += temperature * move; along += move * drift[row]; again += move * lastMoves[row];
lastMoves[row] = move; }
boolean overshot = (along < 0 || again < 0) && pressure > p("rp", 1);
radius = overshot ? Math.max(0.2, radius * p("shr", 0.6)) : Math.min(LEAST_RADIUS, radius * p("exp", 1.1));
for (int row = 0; row < sides.length; row++) { drift[row] = overshot ? 0 : drift[row] + lastMoves[row]; }
        for (Column column : ground) {
            // A multiplier beyond the price of a ground column only lowers the bound.
            multipliers[column.rows()[0]] += Math.min(0, smoothReducedCost(column, temperature)) / column.coefficients()[0];
        }
    }

    /** An unused exchange earns a little, or else every aircraft would spread over the flights of all its class. */
private double smoothReducedCost(Column column, double temperature) {
return column.reducedCost(multipliers) - (column.rows()[0] == layout.exchangeRow() ? LEAST_EXCHANGE_PRICE * temperature : 0); }

private <T> List<T> forEachAircraft(BiFunction<RouteGraphBuilder, Integer, T> task) {
        prices.setDuals(layout, multipliers());
        int tails = network.tails().size();
        List<List<T>> byGroup = Parallel.map(GROUPS, group -> {
            RouteGraphBuilder builder = new RouteGraphBuilder(moves, prices);
            return IntStream.iterate(group, tail -> tail < tails, tail -> tail + GROUPS)
                    .mapToObj(tail -> builder.as(tail, leanings[tail], () -> task.apply(builder, tail)))
                    .toList();
        });
        return IntStream.range(0, tails).mapToObj(tail -> byGroup.get(tail % GROUPS).get(tail / GROUPS)).toList();
    }

    /** Minus the smooth function, in temperatures, of each multiplier's move in temperatures. */
    private final class Stage implements Lbfgs.Objective {
        private final List<GraphGroup> groups;
        private final long size = graphs.stream().mapToLong(RouteGraph::size).sum();
        private final double[] factors = new double[sides.length];

        // By ground column, each of which is in one row.
        private final int[] rows = ground.stream().mapToInt(column -> column.rows()[0]).toArray();
        private final double[] signs = ground.stream().mapToDouble(column -> column.coefficients()[0]).toArray();
        private final double[] uppers = ground.stream().mapToDouble(Column::upper).toArray();
        private final double[] reducedCosts;
        private final double[] values = new double[ground.size()];

        Stage(double temperature) {
            reducedCosts = ground.stream().mapToDouble(column -> smoothReducedCost(column, temperature) / temperature).toArray();
            // Aircraft of one class use the same moves, so they are kept together.
            List<List<RouteGraph>> members = Stream.<List<RouteGraph>>generate(ArrayList::new).limit(GROUPS).toList();
            long before = 0;
            for (int tail : IntStream.range(0, graphs.size()).boxed().sorted(Comparator.comparingInt(number -> network.tails().get(number).aircraftClass())).toList()) {
                members.get((int) (before * GROUPS / size)).add(graphs.get(tail));
                before += graphs.get(tail).size();
            }
            groups = Parallel.map(GROUPS, group -> new GraphGroup(members.get(group), moves));
        }

        double[] inverseCurvatures() {
            Arrays.fill(factors, 1);
            List<double[]> variances = Parallel.map(GROUPS, group -> {
                groups.get(group).spread(factors);
                return groups.get(group).variances();
            });
            entropy = 0; for (GraphGroup g : groups) entropy += g.addUsage(new double[sides.length]);
            double[] curvatures = new double[sides.length];
            variances.forEach(part -> Arrays.setAll(curvatures, row -> curvatures[row] + part[row]));
            for (int i = 0; i < rows.length; i++) {
                curvatures[rows[i]] += reducedCosts[i] < groundValues[i] + 1 ? 1 : 0;
            }
            return Arrays.stream(curvatures).map(curvature -> 1 / (curvature + LEAST_CURVATURE)).toArray();
        }

        @Override
        public double evaluate(double[] point, double[] gradient) {
            work += 4 * size + 60L * point.length; evals++;
            double value = 0;
            for (int row = 0; row < point.length; row++) {
                double move = point[row];
                double beyond = Math.abs(move) > radius ? move - Math.copySign(radius, move) : 0;
double steep = LEAST_RADIUS / radius;
factors[row] = move == 0 ? 1 : Math.exp(move);
value += (PULL * move * move + steep * beyond * beyond) / 2 - sides[row] * move;
gradient[row] = PULL * move + steep * beyond - sides[row]; }
            Parallel.run(GROUPS, group -> groups.get(group).spread(factors));
            for (GraphGroup group : groups) {
                value += group.addUsage(gradient);
            }
            for (int i = 0; i < rows.length; i++) {
                double reducedCost = reducedCosts[i] - signs[i] * point[rows[i]];
                double wanted = groundValues[i] - reducedCost;
                values[i] = wanted < 0 ? 0 : wanted > uppers[i] ? uppers[i] : wanted;
                value -= reducedCost * values[i] + (values[i] - groundValues[i]) * (values[i] - groundValues[i]) / 2;
                gradient[rows[i]] += signs[i] * values[i];
            }
            miss = 0; for (double g : gradient) miss += Math.abs(g);
            return value;
        }
    }
}
