package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Network;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A {@link RouteGraph} that is being built from events in order of time. A node stands for some arrivals at a place and
 * the departures that follow them before the next arrival.
 */
final class GraphDraft {
    private static final int NO_NODE = -1;

    private final MoveNumbers numbering;
    private final Prices prices;
    private final IntStream.Builder starts = IntStream.builder();
    private int nodes = RouteGraph.END + 1;

    // By place.
    private final int[] nodeAt;
    private final boolean[] departed;

    // By edge.
    private final int[] from;
    private final int[] to;
    private final int[] moves;
    private final double[] edgePrices;
    private int edges;

    /** A draft with room for so many events and aircraft together. */
    GraphDraft(MoveNumbers numbering, Prices prices, int room) {
        this.numbering = numbering;
        this.prices = prices;
        nodeAt = new int[numbering.network().places().count()];
        Arrays.fill(nodeAt, NO_NODE);
        departed = new boolean[nodeAt.length];
        from = new int[room + nodeAt.length];
        to = new int[from.length];
        moves = new int[from.length];
        edgePrices = new double[from.length];
    }

    /** Adds an aircraft, which can take whatever leaves its airport from now on. */
    void start(int airport) {
        starts.add(arrivalNode(airport));
    }

    /** Begins an arc, and returns its edge. */
    int depart(int arc, boolean exchanged, double taskPrice) {
        int place = prices.origins[arc];
        departed[place] = true;
        return add(
                nodeAt[place] == NO_NODE ? nodes++ : nodeAt[place],
                RouteGraph.END,
                MoveNumbers.ofArc(arc, exchanged),
                prices.ofArc[arc] + taskPrice);
    }

    void arrive(int arc, int edge) {
        int node = arrivalNode(prices.destinations[arc]);
        to[edge] = node;
    }

    /** The graph of aircraft that count as this type at the end of the day. */
    RouteGraph graph(int endType, double temperature) {
        Network network = numbering.network();
        for (int airport = 0; airport < network.airports(); airport++) {
            int position = network.typeAtAirport(endType, airport);
            if (nodeAt[airport] != NO_NODE) {
                add(nodeAt[airport], RouteGraph.END, numbering.ofEnd(position), prices.ofEnd[position]);
            }
        }
        return new RouteGraph(
                starts.build().toArray(),
                nodes,
                Arrays.copyOf(from, edges),
                Arrays.copyOf(to, edges),
                Arrays.copyOf(moves, edges),
                edgePrices,
                temperature);
    }

    private int arrivalNode(int place) {
        if (nodeAt[place] == NO_NODE || departed[place]) {
            if (nodeAt[place] != NO_NODE) {
                add(nodeAt[place], nodes, MoveNumbers.WAIT, 0);
            }
            nodeAt[place] = nodes++;
            departed[place] = false;
        }
        return nodeAt[place];
    }

    private int add(int origin, int destination, int move, double price) {
        from[edges] = origin;
        to[edges] = destination;
        moves[edges] = move;
        edgePrices[edges] = price;
        return edges++;
    }
}
