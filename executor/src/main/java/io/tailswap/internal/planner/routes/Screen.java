package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.Tail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Rules out arcs for a whole class of aircraft at once, so that a large fleet need not sweep the whole network once for
 * each aircraft.
 *
 * <p>With exchanges free, one backward sweep bounds every aircraft's cost to go, and one forward sweep from all their
 * starts bounds the cost to come. An arc through which no aircraft can get near a route that it already knows is of
 * no use to any.
 */
final class Screen {
    /** An aircraft whose known route is far from its bound would let many arcs through, so the worst are left out. */
    private static final double SHARE_SCREENED = 0.9;

    private static final int FEWEST_TO_SCREEN = 20;

    private final Network network;
    private final Domain whole;
    private final Prices prices;
    private final double[] toCome;
    private final double[] toGo;
    private final double[] best;
    private long work;

    Screen(Network network, Prices prices, Domain whole) {
        this.whole = whole;
        this.network = network;
        this.prices = prices;
        toCome = new double[network.arcs().size()];
        toGo = new double[network.arcs().size()];
        best = new double[network.places().count()];
    }

    /** A count of arithmetic so far. */
    long work() {
        return work;
    }

    /** Each aircraft's events in a part of the whole domain, with every route whose price is at most its {@code limit}. */
    int[][] apply(Domain domain, IntToDoubleFunction limit) {
        int[][] lists = domain.events().clone();
        double[] limits = new double[lists.length];
        Map<Integer, List<Integer>> byClass = new TreeMap<>();
        for (int tail = 0; tail < lists.length; tail++) {
            Tail aircraft = network.tails().get(tail);
            if (lists[tail].length == whole.events()[tail].length
                    && aircraft.limits().isEmpty()
                    && aircraft.coversEndPosition()
                    && prices.isOrdinary(tail)) {
                limits[tail] = limit.applyAsDouble(tail);
                byClass.computeIfAbsent(aircraft.aircraftClass(), number -> new ArrayList<>())
                        .add(tail);
            }
        }
        for (List<Integer> tails : byClass.values()) {
            if (tails.size() >= FEWEST_TO_SCREEN) {
                work += 10L * lists[tails.get(0)].length;
                tails.sort(Comparator.comparingInt(
                        tail -> network.tails().get(tail).ready()));
                shorten(tails, limits, lists);
            }
        }
        return lists;
    }

    /** Shortens the lists of some of these aircraft, which are of one class, share one list, and are in order of readiness. */
    private void shorten(List<Integer> tails, double[] limits, int[][] lists) {
        int[] events = lists[tails.get(0)];
        double[] looseness = sweepBackwards(tails, events);
        Arrays.setAll(looseness, i -> limits[tails.get(i)] - looseness[i]);
        double loosest = Arrays.stream(looseness)
                .sorted()
                .skip((long) (SHARE_SCREENED * looseness.length))
                .findFirst()
                .orElseThrow();
        List<Integer> screened = IntStream.range(0, tails.size())
                .filter(i -> looseness[i] <= loosest && Double.isFinite(looseness[i]))
                .mapToObj(tails::get)
                .toList();
        sweepForwards(screened, limits, events);
        int[] kept = Arrays.stream(events)
                .filter(event -> toCome[event >> 1] + toGo[event >> 1] <= Goal.ROUNDING)
                .toArray();
        screened.forEach(tail -> lists[tail] = kept);
    }

    /** Returns each aircraft's bound from its start. */
    private double[] sweepBackwards(List<Integer> tails, int[] events) {
        prices.copyEndPrices(network.tails().get(tails.get(0)), best);
        double[] bounds = new double[tails.size()];
        int next = tails.size() - 1;
        for (int i = events.length - 1; i >= 0; i--) {
            int arc = events[i] >> 1;
            if ((events[i] & 1) == 1) {
                toGo[arc] = best[prices.destinations[arc]];
                continue;
            }
            for (; next >= 0 && network.tails().get(tails.get(next)).ready() > prices.readyBy[arc]; next--) {
                bounds[next] = best[network.tails().get(tails.get(next)).start()];
            }
            best[prices.origins[arc]] = Math.min(best[prices.origins[arc]], price(arc) + toGo[arc]);
        }
        for (; next >= 0; next--) {
            bounds[next] = best[network.tails().get(tails.get(next)).start()];
        }
        return bounds;
    }

    /** Starts each aircraft's label at minus its limit, so that the arcs to keep are those whose total is at most 0. */
    private void sweepForwards(List<Integer> tails, double[] limits, int[] events) {
        Arrays.fill(best, Prices.BARRED);
        int next = 0;
        for (int event : events) {
            int arc = event >> 1;
            if ((event & 1) == 1) {
                best[prices.destinations[arc]] = Math.min(best[prices.destinations[arc]], toCome[arc]);
                continue;
            }
            for (; next < tails.size() && network.tails().get(tails.get(next)).ready() <= prices.readyBy[arc]; next++) {
                int start = network.tails().get(tails.get(next)).start();
                best[start] = Math.min(best[start], -limits[tails.get(next)]);
            }
            toCome[arc] = best[prices.origins[arc]] + price(arc);
        }
    }

    private double price(int arc) {
        return prices.ofArc[arc] + prices.leastOfTask(prices.tasks[arc]);
    }
}
