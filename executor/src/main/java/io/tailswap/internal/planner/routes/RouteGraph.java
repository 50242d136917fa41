package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A probability distribution over the routes of some interchangeable aircraft, as the paths of an acyclic graph. A
 * route's probability is in proportion to the product of its edges' weights. The edges are in an order in which a route
 * could take them.
 */
final class RouteGraph {
    /** The node at which every route ends. */
    static final int END = 0;

    private static final double NEGLIGIBLE = 1e-4;

    /** By edge, its number among the {@link MoveNumbers}. */
    final int[] moves;

    /** By edge, its probability at the last {@link #spread}. */
    final double[] shares;

    /** By aircraft, the node from which it sets out. */
    private final int[] starts;

    private final int nodes;
    private final int[] from;
    private final int[] to;
    private final double[] baseWeights;
    private final double leastPrice;

    /** The graph in which a route is e times less likely for each {@code temperature} that it costs more. */
    RouteGraph(int[] starts, int nodes, int[] from, int[] to, int[] moves, double[] prices, double temperature) {
        this.starts = starts;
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
        leastPrice = Arrays.stream(starts).mapToDouble(start -> toGo[start]).sum();
        // Prices are taken relative to the best way on, so that no product of weights leaves the range of a double.
        baseWeights = new double[from.length];
        for (int edge = 0; edge < from.length; edge++) {
            double excess = prices[edge] + toGo[to[edge]] - toGo[from[edge]];
            baseWeights[edge] = Double.isFinite(excess) ? Math.exp(-excess / temperature) : 0;
        }
    }

    /** Every graph ends with a move that tells the type of its aircraft. */
    int lastMove() {
        return moves[moves.length - 1];
    }

    int aircraft() {
        return starts.length;
    }

    int size() {
        return from.length;
    }

    /** The sum over the aircraft of the cheapest route's price. */
    double leastPrice() {
        return leastPrice;
    }

    /**
     * Multiplies each edge's weight by its entry in {@code factors}, and adds its probability to its entry in {@code usage}.
     * Returns the sum over the aircraft of the logarithm of its routes' total weight.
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
        double logWeight = 0;
        for (int start : starts) {
            reaching[start] += 1 / leaving[start];
            logWeight += Math.log(leaving[start]);
        }
        for (int edge = 0; edge < from.length; edge++) {
            double carried = reaching[from[edge]] * shares[edge];
            reaching[to[edge]] += carried;
            shares[edge] = carried * leaving[to[edge]];
            usage[entries[edge]] += shares[edge];
        }
        return logWeight;
    }

    /** In temperatures, by how much the price of a route exceeds the least, on average at the last {@link #spread}. */
    double excess() {
        double excess = 0;
        for (int edge = 0; edge < shares.length; edge++) {
            excess -= shares[edge] > NEGLIGIBLE ? shares[edge] * Math.log(baseWeights[edge]) : 0;
        }
        return excess;
    }

    /** The route that was likeliest at the last {@link #spread}, in the graph of one aircraft. */
    Likeliest likeliest(int tail, MoveNumbers numbering) {
        double[] passing = new double[nodes];
        for (int edge = 0; edge < from.length; edge++) {
            passing[from[edge]] += shares[edge];
        }
        double[] best = new double[nodes];
        int[] next = new int[nodes];
        best[END] = 1;
        for (int edge = from.length - 1; edge >= 0; edge--) {
            // Where the shares are too small to count, the cheapest way on is the likeliest.
            double onward = passing[from[edge]] > 0 ? shares[edge] / passing[from[edge]] : baseWeights[edge];
            double probability = onward * best[to[edge]];
            if (probability > best[from[edge]]) {
                best[from[edge]] = probability;
                next[from[edge]] = edge;
            }
        }
        int[] edges = IntStream.iterate(starts[0], node -> node != END, node -> to[next[node]])
                .map(node -> next[node])
                .filter(edge -> numbering.isArc(moves[edge]))
                .toArray();
        return new Likeliest(
                new AircraftRoute(
                        tail,
                        Arrays.stream(edges)
                                .map(edge -> MoveNumbers.arcOf(moves[edge]))
                                .toArray()),
                best[starts[0]]);
    }

    /** A route and its probability. */
    record Likeliest(AircraftRoute route, double probability) {}
}
