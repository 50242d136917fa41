package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.Tail;
import java.util.Arrays;

/**
 * Finds the cheapest route of the aircraft that some prices single out, in one sweep over its events in order of time. A
 * second sweep, backwards, gives the best route through each arc, and so an exact way to drop arcs.
 */
final class RouteSweeps {
    private static final int START = -1;

    private final Network network;
    private final Prices prices;

    // By arc.
    private final double[] labels;
    private final double[] completions;
    private final int[] predecessors;

    // By place.
    private final double[] best;
    private final int[] bestArcs;

    private final int[] kept;
    private int lastArc;
    private long work;

    RouteSweeps(Network network, Prices prices) {
        this.network = network;
        this.prices = prices;
        labels = new double[network.arcs().size()];
        completions = new double[labels.length];
        predecessors = new int[labels.length];
        kept = new int[2 * labels.length];
        best = new double[network.places().count()];
        bestArcs = new int[network.places().count()];
    }

    /** A count of arithmetic so far. */
    long work() {
        return work;
    }

    /** The least price of a route. */
    double forwards(int number, int[] events) {
        Tail tail = network.tails().get(number);
        int ready = tail.readyForAny();
        Arrays.fill(best, Prices.BARRED);
        best[tail.start()] = 0;
        bestArcs[tail.start()] = START;
        for (int event : events) {
            int arc = event >> 1;
            if ((event & 1) == 0) {
                int origin = prices.origins[arc];
                labels[arc] = prices.latestReady[arc] < ready
                        ? Prices.BARRED
                        : best[origin] + prices.ofArc[arc] + prices.ofTask[prices.tasks[arc]];
                predecessors[arc] = bestArcs[origin];
            } else if (labels[arc] < best[prices.destinations[arc]]) {
                best[prices.destinations[arc]] = labels[arc];
                bestArcs[prices.destinations[arc]] = arc;
            }
        }
        work += 3L * (events.length + best.length);
        double least = Prices.BARRED;
        for (int airport = 0; airport < network.airports(); airport++) {
            double price = best[airport] + prices.ofEnd[network.typeAtAirport(tail.endType(), airport)];
            if (price < least) {
                least = price;
                lastArc = bestArcs[airport];
            }
        }
        return least;
    }

    /** The route that {@link #forwards} last found. */
    AircraftRoute trace(int tail) {
        int length = 0;
        for (int arc = lastArc; arc != START; arc = predecessors[arc]) {
            length++;
        }
        int[] arcs = new int[length];
        for (int arc = lastArc; arc != START; arc = predecessors[arc]) {
            arcs[--length] = arc;
        }
        return new AircraftRoute(tail, arcs);
    }

    /** The events that lie on some route whose price is at most {@code limit}. It follows {@link #forwards} over the same events. */
    int[] within(int tail, int[] events, double limit) {
        prices.copyEndPrices(network.tails().get(tail), best);
        int first = kept.length;
        for (int i = events.length - 1; i >= 0; i--) {
            int event = events[i];
            int arc = event >> 1;
            if ((event & 1) == 1) {
                completions[arc] = best[prices.destinations[arc]];
            }
            if (labels[arc] + completions[arc] <= limit) {
                kept[--first] = event;
                if ((event & 1) == 0) {
                    int origin = prices.origins[arc];
                    best[origin] = Math.min(
                            best[origin], prices.ofArc[arc] + prices.ofTask[prices.tasks[arc]] + completions[arc]);
                }
            }
        }
        work += 3L * events.length;
        return Arrays.copyOfRange(kept, first, kept.length);
    }

    /** Those of the events that {@link #within} last gave which are also within a lower limit. */
    int[] stillWithin(int[] events, double limit) {
        int count = 0;
        for (int event : events) {
            kept[count] = event;
            count += labels[event >> 1] + completions[event >> 1] <= limit ? 1 : 0;
        }
        return Arrays.copyOf(kept, count);
    }
}
