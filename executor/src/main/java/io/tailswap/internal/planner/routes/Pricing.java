package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.RowLayout;
import io.tailswap.internal.planner.network.Tail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Finds each aircraft's route of least reduced cost, in one sweep over its events in order of time. A second sweep,
 * backwards, gives the best route through each arc, and so an exact way to drop arcs.
 */
final class Pricing {
    private static final int START = -1;
    private static final int LONG_LIST = 20_000;
    private static final int FEWEST_TO_SCREEN = 20;

    private final Network network;
    private final Domain whole;
    private final Prices prices;
    private final Screen screen;

    /** By aircraft, the last route found for it, whose price now limits that of its best. */
    private final AircraftRoute[] latest;

    // By arc.
    private final double[] labels;
    private final double[] completions;
    private final int[] predecessors;

    // By place.
    private final double[] best;
    private final int[] bestArcs;

    private int lastArc;
    private long work;

    /** Pricing over any part of {@code whole}, which holds each aircraft's {@code known} route. */
    Pricing(Network network, Domain whole, List<AircraftRoute> known) {
        this.network = network;
        this.whole = whole;
        prices = new Prices(network);
        screen = new Screen(network, prices);
        latest = known.toArray(AircraftRoute[]::new);
        labels = new double[network.arcs().size()];
        completions = new double[labels.length];
        predecessors = new int[labels.length];
        best = new double[network.places().count()];
        bestArcs = new int[network.places().count()];
    }

    void restrict(Restrictions restrictions) {
        prices.restrict(restrictions);
    }

    void setDuals(RowLayout layout, double[] duals) {
        work += prices.setDuals(layout, duals);
    }

    /**
     * Each aircraft's least reduced cost, leaving out the dual of its own row. {@code found} is given the route that
     * attains it.
     */
    double[] leastPrices(Domain domain, Consumer<AircraftRoute> found) {
        int[][] lists = screened(domain, 0);
        double[] least = new double[lists.length];
        for (int tail = 0; tail < lists.length; tail++) {
            prices.singleOut(tail);
            least[tail] = sweepForwards(tail, lists[tail]);
            prices.release(tail);
            latest[tail] = trace(tail);
            found.accept(latest[tail]);
        }
        return least;
    }

    /** Keeps each aircraft's arcs that lie on some route whose price is within {@code allowance} of its least. */
    Domain narrow(Domain domain, double allowance) {
        double margin = Math.max(0, allowance) + Goal.ROUNDING;
        int[][] lists = screened(domain, margin);
        for (int tail = 0; tail < lists.length; tail++) {
            prices.singleOut(tail);
            lists[tail] = eventsWithin(tail, lists[tail], margin);
            prices.release(tail);
        }
        return new Domain(lists);
    }

    /** A count of arithmetic so far. */
    long work() {
        return work;
    }

    private int[][] screened(Domain domain, double allowance) {
        int[][] lists = domain.events().clone();
        double[] limits = new double[lists.length];
        Map<Integer, List<Integer>> byClass = new TreeMap<>();
        for (int tail = 0; tail < lists.length; tail++) {
            Tail aircraft = network.tails().get(tail);
            if (lists[tail].length == whole.events()[tail].length
                    && aircraft.limits().isEmpty()
                    && aircraft.coversEndPosition()
                    && prices.isOrdinary(tail)) {
                limits[tail] = priceOf(latest[tail]) + allowance;
                byClass.computeIfAbsent(aircraft.aircraftClass(), number -> new ArrayList<>())
                        .add(tail);
            }
        }
        for (List<Integer> tails : byClass.values()) {
            if (tails.size() >= FEWEST_TO_SCREEN) {
                work += 10L * lists[tails.get(0)].length;
                tails.sort(Comparator.comparingInt(
                        tail -> network.tails().get(tail).ready()));
                screen.apply(tails, limits, lists);
            }
        }
        return lists;
    }

    private double priceOf(AircraftRoute route) {
        prices.singleOut(route.tail());
        double price = prices.ofEnd[network.endOf(route)];
        for (int arc : route.arcs()) {
            price += prices.ofArc[arc] + prices.ofTask[prices.tasks[arc]];
        }
        prices.release(route.tail());
        return price;
    }

    private double sweepForwards(int number, int[] events) {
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

    private AircraftRoute trace(int tail) {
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

    private int[] eventsWithin(int tail, int[] events, double allowance) {
        double limit = sweepForwards(tail, events) + allowance;
        prices.copyEndPrices(network.tails().get(tail), best);
        int kept = 0;
        for (int i = events.length - 1; i >= 0; i--) {
            int arc = events[i] >> 1;
            if ((events[i] & 1) == 1) {
                completions[arc] = best[prices.destinations[arc]];
                kept += labels[arc] + completions[arc] <= limit ? 2 : 0;
            } else {
                double price = prices.ofArc[arc] + prices.ofTask[prices.tasks[arc]] + completions[arc];
                if (price < best[prices.origins[arc]]) {
                    best[prices.origins[arc]] = price;
                }
            }
        }
        work += 3L * events.length;
        if (kept > LONG_LIST && kept > events.length / 8) {
            // So slight a gain is not worth an array of its own for each aircraft of a large fleet.
            return events;
        }
        int[] within = new int[kept];
        for (int i = 0, next = 0; next < kept; i++) {
            if (labels[events[i] >> 1] + completions[events[i] >> 1] <= limit) {
                within[next++] = events[i];
            }
        }
        return within;
    }
}
