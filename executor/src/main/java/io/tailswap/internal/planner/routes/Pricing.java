package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.RowLayout;
import java.util.List;
import java.util.function.Consumer;

/** Finds each aircraft's route of least reduced cost, and the arcs that come near it. */
final class Pricing {

    private static final int LONG_LIST = 20_000;

    private final Network network;

    private final Prices prices;
    private final Screen screen;
    private final RouteSweeps sweeps;

    /** By aircraft, the last route found for it, whose price now limits that of its best. */
    private final AircraftRoute[] latest;

    private long work;

    /** Pricing over any part of {@code whole}, which holds each aircraft's {@code known} route. */
    Pricing(Network network, Domain whole, List<AircraftRoute> known) {
        this.network = network;

        prices = new Prices(network);
        screen = new Screen(network, prices, whole);
        latest = known.toArray(AircraftRoute[]::new);
        sweeps = new RouteSweeps(network, prices);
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
            least[tail] = sweeps.forwards(tail, lists[tail]);
            prices.release(tail);
            latest[tail] = sweeps.trace(tail);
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
        return work + sweeps.work() + screen.work();
    }

    private int[][] screened(Domain domain, double allowance) {
        return screen.apply(domain, tail -> priceOf(latest[tail]) + allowance);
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

    private int[] eventsWithin(int tail, int[] events, double allowance) {
        int[] within = sweeps.within(tail, events, sweeps.forwards(tail, events) + allowance);
        // A slight gain is not worth an array of its own for each aircraft of a large fleet.
        return within.length > LONG_LIST && within.length > events.length / 8 ? events : within;
    }
}
