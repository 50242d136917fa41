package io.tailswap.internal.recovery.routes;

import io.tailswap.internal.recovery.network.Arc;
import io.tailswap.internal.recovery.network.Goal;
import io.tailswap.internal.recovery.network.Itinerary;
import io.tailswap.internal.recovery.network.Network;
import io.tailswap.internal.recovery.network.RowLayout;
import io.tailswap.internal.recovery.network.Tail;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds each aircraft's itinerary of least reduced cost, in one sweep over its events in order of time. A second sweep,
 * backwards, gives the best itinerary through each arc, and so an exact way to drop arcs.
 */
final class Pricing {
    private static final double UNREACHED = Double.POSITIVE_INFINITY;
    private static final int START = -1;
    private static final int LONG_LIST = 20_000;

    private final Network network;

    // By arc.
    private final int[] origins;
    private final int[] destinations;
    private final int[] departures;
    private final int[] tasks;
    private final double[] prices;
    private final double[] labels;
    private final double[] completions;
    private final int[] predecessors;

    // By task: what it adds to the price of its arcs for an aircraft that is not singled out, and for the one being
    // swept.
    private final double[] usualSurcharges;
    private final double[] surcharges;
    private final int[][] singledOut;

    // By airport, or stand.
    private final double[] best;
    private final int[] bestArcs;
    private final double[] endPrices;

    private Restrictions restrictions;
    private double exchangePrice;
    private int lastArc;
    private long work;

    Pricing(Network network) {
        this.network = network;
        List<Arc> arcs = network.arcs();
        origins = arcs.stream().mapToInt(arc -> network.taskOf(arc).origin()).toArray();
        destinations =
                arcs.stream().mapToInt(arc -> network.taskOf(arc).destination()).toArray();
        departures = arcs.stream().mapToInt(Arc::departure).toArray();
        tasks = arcs.stream().mapToInt(Arc::task).toArray();
        prices = new double[arcs.size()];
        labels = new double[arcs.size()];
        completions = new double[arcs.size()];
        predecessors = new int[arcs.size()];
        usualSurcharges = new double[network.tasks().size()];
        surcharges = new double[network.tasks().size()];
        singledOut = new int[network.tails().size()][];
        best = new double[network.airports()];
        bestArcs = new int[network.airports()];
        endPrices = new double[network.types() * network.airports()];
        restrictions = new Restrictions(network, null);
        restrict(restrictions);
    }

    void restrict(Restrictions next) {
        restrictions = next;
        Map<Integer, List<Integer>> byTail = IntStream.range(0, surcharges.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        task -> next.onlyTail(task) == Restrictions.ANYONE ? owner(task) : next.onlyTail(task)));
        Arrays.setAll(
                singledOut,
                tail -> byTail.getOrDefault(tail, List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    void setDuals(RowLayout layout, double[] duals) {
        for (int index = 0; index < prices.length; index++) {
            Arc arc = network.arcs().get(index);
            prices[index] = restrictions.allowsDelay(arc.task(), arc.delay()) ? layout.price(arc, duals) : UNREACHED;
        }
        exchangePrice = layout.exchangePrice(duals);
        Arrays.setAll(
                usualSurcharges,
                task -> restrictions.onlyTail(task) == Restrictions.ANYONE ? exchangePrice : UNREACHED);
        System.arraycopy(usualSurcharges, 0, surcharges, 0, surcharges.length);
        Arrays.setAll(endPrices, stand -> -duals[layout.standRow(stand)]);
        work += 5L * prices.length;
    }

    /** The least reduced cost of any itinerary over these events, leaving out the dual of the aircraft's own row. */
    double leastPrice(int tail, int[] events) {
        singleOut(tail);
        double price = sweepForwards(tail, events);
        restore(tail);
        return price;
    }

    /** The itinerary behind the last {@link #leastPrice}. */
    Itinerary itinerary(int tail) {
        int length = 0;
        for (int arc = lastArc; arc != START; arc = predecessors[arc]) {
            length++;
        }
        int[] arcs = new int[length];
        for (int arc = lastArc; arc != START; arc = predecessors[arc]) {
            arcs[--length] = arc;
        }
        return new Itinerary(tail, arcs);
    }

    /** Keeps each aircraft's arcs that lie on some itinerary whose price is within {@code allowance} of its least. */
    Domain narrow(Domain domain, double allowance) {
        int[][] events = new int[domain.events().length][];
        Arrays.setAll(events, tail -> eventsWithin(tail, domain.events()[tail], allowance));
        return new Domain(events);
    }

    /** A count of arithmetic so far. */
    long work() {
        return work;
    }

    private int[] eventsWithin(int tail, int[] events, double allowance) {
        singleOut(tail);
        double limit = Math.min(Double.MAX_VALUE, sweepForwards(tail, events) + Math.max(0, allowance) + Goal.ROUNDING);
        System.arraycopy(endPrices, network.stand(network.tails().get(tail).type(), 0), best, 0, best.length);
        int kept = 0;
        for (int i = events.length - 1; i >= 0; i--) {
            int arc = events[i] >> 1;
            if ((events[i] & 1) == 1) {
                completions[arc] = best[destinations[arc]];
                kept += labels[arc] + completions[arc] <= limit ? 2 : 0;
            } else {
                double price = prices[arc] + surcharges[tasks[arc]] + completions[arc];
                if (price < best[origins[arc]]) {
                    best[origins[arc]] = price;
                }
            }
        }
        restore(tail);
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

    private double sweepForwards(int number, int[] events) {
        Tail tail = network.tails().get(number);
        int ready = tail.ready();
        Arrays.fill(best, UNREACHED);
        best[tail.start()] = 0;
        bestArcs[tail.start()] = START;
        for (int event : events) {
            int arc = event >> 1;
            if ((event & 1) == 0) {
                labels[arc] =
                        departures[arc] < ready ? UNREACHED : best[origins[arc]] + prices[arc] + surcharges[tasks[arc]];
                predecessors[arc] = bestArcs[origins[arc]];
            } else if (labels[arc] < best[destinations[arc]]) {
                best[destinations[arc]] = labels[arc];
                bestArcs[destinations[arc]] = arc;
            }
        }
        work += 3L * events.length + best.length;
        double least = UNREACHED;
        for (int airport = 0; airport < best.length; airport++) {
            double price = best[airport] + endPrices[network.stand(tail.type(), airport)];
            if (price < least) {
                least = price;
                lastArc = bestArcs[airport];
            }
        }
        return least;
    }

    private void singleOut(int tail) {
        for (int task : singledOut[tail]) {
            surcharges[task] = owner(task) == tail ? 0 : exchangePrice;
        }
        for (int task : restrictions.barredTasks(tail)) {
            surcharges[task] = UNREACHED;
        }
    }

    private void restore(int tail) {
        for (int task : singledOut[tail]) {
            surcharges[task] = usualSurcharges[task];
        }
        for (int task : restrictions.barredTasks(tail)) {
            surcharges[task] = usualSurcharges[task];
        }
    }

    private int owner(int task) {
        return network.tasks().get(task).owner();
    }
}
