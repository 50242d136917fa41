package io.tailswap.internal.planner.routes;

import java.util.stream.IntStream;
import java.util.Arrays;
import io.tailswap.internal.planner.network.AircraftRoute;

/**
 * A probability distribution over one aircraft's routes, as the paths of an acyclic graph. A route's probability is in proportion
 * to the product of its edges' weights. The edges are in an order in which a route could take them, node 0 is the start and node 1
 * the end.
 */
final class RouteGraph {
    static final int START = 0;
    static final int END = 1;

    /** By edge, its number among the {@link MoveNumbers}. */
    final int[] moves;

    /** By edge, its probability at the last {@link #spread}. */
    final double[] shares;

    private final int tail;
    private final int nodes;
    private final int[] from;
    private final int[] to;
    private final double[] baseWeights;
    private final double leastPrice;

    /** The graph in which a route is e times less likely for each {@code temperature} that it costs more. */
    RouteGraph(int tail, int nodes, int[] from, int[] to, int[] moves, double[] prices, double temperature) {
        this.tail = tail;
        this.nodes = nodes;
        this.from = from;
        this.to = to;
        this.moves = moves;
        shares = new double[from.length];
        double[] toGo = new double[nodes];
        Arrays.fill(toGo, Prices.BARRED);
        toGo[END] = 0;
        for (int edge = from.length - 1; edge >= 0; edge--) {
            toGo[from[edge]] = Math.min(toGo[from[edge]], prices[edge] + toGo[to[edge]]);
        }
        leastPrice = toGo[START];
        // Prices are taken relative to the best way on, so that no product of weights leaves the range of a double.
        baseWeights = new double[from.length];
        for (int edge = 0; edge < from.length; edge++) {
            double excess = prices[edge] + toGo[to[edge]] - toGo[from[edge]];
            baseWeights[edge] = Double.isFinite(excess) ? Math.exp(-excess / temperature) : 0;
        }
    }

    int size() {
        return from.length;
    }

    double leastPrice() {
        return leastPrice;
    }

    /**
     * Multiplies each edge's weight by its entry in {@code factors}, and adds its probability to its entry in {@code usage}.
     * Returns the logarithm of all routes' total weight.
     *
     * @param entries by edge, its place in those two arrays
     */
    double spread(int[] entries, double[] factors, double[] usage) {
        double[] reaching = new double[nodes];
        double[] leaving = new double[nodes];
        leaving[END] = 1;
        for (int edge = from.length - 1; edge >= 0; edge--) {
            double weight = baseWeights[edge] * factors[entries[edge]];
            shares[edge] = weight;
            leaving[from[edge]] += weight * leaving[to[edge]];
        }
        reaching[START] = 1 / leaving[START];
        for (int edge = 0; edge < from.length; edge++) {
            double carried = reaching[from[edge]] * shares[edge];
            reaching[to[edge]] += carried;
            shares[edge] = carried * leaving[to[edge]];
            usage[entries[edge]] += shares[edge];
        }
        return Math.log(leaving[START]);
    }

    /** The route that was likeliest at the last {@link #spread}. */
    Likeliest likeliest(MoveNumbers numbering) {
        double[] passing = new double[nodes];
        for (int edge = 0; edge < from.length; edge++) {
            passing[from[edge]] += shares[edge];
        }
        double[] best = new double[nodes];
        int[] next = new int[nodes];
        best[END] = 1;
        for (int edge = from.length - 1; edge >= 0; edge--) {
            double probability = shares[edge] / passing[from[edge]] * best[to[edge]];
            if (probability > best[from[edge]]) {
                best[from[edge]] = probability;
                next[from[edge]] = edge;
            }
        }
        int[] edges = IntStream.iterate(START, node -> node != END, node -> to[next[node]])
                .map(node -> next[node])
                .filter(edge -> numbering.isArc(moves[edge]))
                .toArray();
        return new Likeliest(
                new AircraftRoute(tail, Arrays.stream(edges).map(edge -> MoveNumbers.arcOf(moves[edge])).toArray()),
                best[START],
                Arrays.stream(edges).mapToDouble(edge -> shares[edge]).toArray());
    }

    /** A route, its probability, and that of each of its arcs. */
    record Likeliest(AircraftRoute route, double probability, double[] arcShares) {}
}
