package io.tailswap.internal.planner.routes;

import org.jspecify.annotations.Nullable;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Tail;
import java.util.Map;
import io.tailswap.internal.planner.network.Network;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.HashMap;

/** Builds the {@link RouteGraph} of one aircraft after another, under one set of prices. It serves one thread. */
final class RouteGraphBuilder {
    private static final int NO_NODE = -1;

    /** A graph that is too large loses its dearest routes, so many times at most. Ties can keep it large. */
    private static final int MOST_CUTS = 6;

    private final Network network;
    private final MoveNumbers moves;
    private final Prices prices;
    private final RouteSweeps sweeps;

    /** By arc, its edge in the graph that is being built. */
    private final int[] edgeOfArc;

    RouteGraphBuilder(MoveNumbers moves, Prices shared) {
        this.network = moves.network();
        this.moves = moves;
        prices = new Prices(shared);
        sweeps = new RouteSweeps(network, prices);
        edgeOfArc = new int[network.arcs().size()];
    }

    /** Does some work with the prices of one aircraft. */
<T> T as(int tail, @Nullable Leaning leaning, Supplier<T> work) {
prices.singleOut(tail);
T result = leaning == null ? work.get() : leaningTo(leaning, work);
prices.release(tail);
return result; }

private <T> T leaningTo(Leaning leaning, Supplier<T> work) {
double[] ofTask = prices.ofTask.clone();
int[] arcs = leaning.route().arcs();
double[] ofArcs = Arrays.stream(arcs).mapToDouble(arc -> prices.ofArc[arc]).toArray();
for (int task = 0; task < ofTask.length; task++) { prices.ofTask[task] += leaning.strength(); }
for (int arc : arcs) { prices.ofArc[arc] -= 2 * leaning.strength(); }
T result = work.get();
System.arraycopy(ofTask, 0, prices.ofTask, 0, ofTask.length);
for (int i = 0; i < arcs.length; i++) { prices.ofArc[arcs[i]] = ofArcs[i]; }
return result; }

    /** The events on routes within {@code allowance} of the cheapest, or within less if those are over {@code most}. */
    int[] nearCheapest(int tail, int[] events, double allowance, int most) {
        double least = sweeps.forwards(tail, events) + Goal.ROUNDING;
        sweeps.backwards(tail, events);
        double allowed = allowance;
        int count = sweeps.countWithin(events, least + allowed);
        for (int cut = 0; cut < MOST_CUTS && count > most; cut++) {
            allowed *= 0.75;
            count = sweeps.countWithin(events, least + allowed);
        }
        return sweeps.within(events, least + allowed, count);
    }

    /** A node stands for some arrivals at a place and the departures that follow them before the next arrival. */
    RouteGraph graph(int tail, int[] events, double temperature) {
        Tail aircraft = network.tails().get(tail);
        Edges edges = new Edges(events.length + network.airports());
        int[] nodeAt = new int[network.places().count()];
        boolean[] departed = new boolean[nodeAt.length];
        Arrays.fill(nodeAt, NO_NODE);
        nodeAt[aircraft.start()] = RouteGraph.START;
        int nodes = RouteGraph.END + 1;
        for (int event : events) {
            int arc = event >> 1;
            int task = prices.tasks[arc];
            if ((event & 1) == 0) {
                int place = prices.origins[arc];
                departed[place] = true;
                edgeOfArc[arc] = edges.add(
                        nodeAt[place] == NO_NODE ? nodes++ : nodeAt[place],
                        RouteGraph.END,
                        MoveNumbers.ofArc(arc, network.tasks().get(task).isExchangeFor(tail)),
                        prices.ofArc[arc] + prices.ofTask[task]);
                continue;
            }
            int place = prices.destinations[arc];
            if (nodeAt[place] == NO_NODE || departed[place]) {
                if (nodeAt[place] != NO_NODE) {
                    edges.add(nodeAt[place], nodes, MoveNumbers.WAIT, 0);
                }
                nodeAt[place] = nodes++;
                departed[place] = false;
            }
            edges.to[edgeOfArc[arc]] = nodeAt[place];
        }
        for (int airport = 0; airport < network.airports(); airport++) {
            int position = network.typeAtAirport(aircraft.endType(), airport);
            if (nodeAt[airport] != NO_NODE) {
                edges.add(nodeAt[airport], RouteGraph.END, moves.ofEnd(position), prices.ofEnd[position]);
            }
        }
        return edges.graph(tail, nodes, temperature);
    }

    private static final class Edges {
        private final int[] from;
        private final int[] to;
        private final int[] moves;
        private final double[] prices;
        private int size;

        Edges(int most) {
            from = new int[most];
            to = new int[most];
            moves = new int[most];
            prices = new double[most];
        }

        int add(int origin, int destination, int move, double price) {
            from[size] = origin;
            to[size] = destination;
            moves[size] = move;
            prices[size] = price;
            return size++;
        }

        RouteGraph graph(int tail, int nodes, double temperature) {
            return new RouteGraph(tail, nodes, Arrays.copyOf(from, size), Arrays.copyOf(to, size), Arrays.copyOf(moves, size), prices, temperature);
        }
    }
}
