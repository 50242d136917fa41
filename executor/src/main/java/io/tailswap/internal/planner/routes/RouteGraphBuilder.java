package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.Tail;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the {@link RouteGraph} of one aircraft after another, under one set of prices. It serves one thread. */
final class RouteGraphBuilder {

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

    void copyPrices(Prices shared) {
        prices.copy(shared);
    }

    /** Does some work with the prices of one aircraft. */
    <T> T as(int tail, @Nullable Leaning leaning, Supplier<T> work) {
        prices.singleOut(tail);
        T result = leaning == null ? work.get() : leaningTo(leaning, work);
        prices.release(tail);
        return result;
    }

    private <T> T leaningTo(Leaning leaning, Supplier<T> work) {
        double[] ofTask = prices.ofTask.clone();
        int[] arcs = leaning.route().arcs();
        double[] ofArcs =
                Arrays.stream(arcs).mapToDouble(arc -> prices.ofArc[arc]).toArray();
        for (int task = 0; task < ofTask.length; task++) {
            prices.ofTask[task] += leaning.strength();
        }
        for (int arc : arcs) {
            prices.ofArc[arc] -= 2 * leaning.strength();
        }
        T result = work.get();
        System.arraycopy(ofTask, 0, prices.ofTask, 0, ofTask.length);
        for (int i = 0; i < arcs.length; i++) {
            prices.ofArc[arcs[i]] = ofArcs[i];
        }
        return result;
    }

    double leastPrice(int tail, int[] events) {
        return sweeps.forwards(tail, events);
    }

    /** The events on routes within {@code allowance} of the cheapest, or within less if those are over {@code most}. */
    int[] nearCheapest(int tail, int[] events, double allowance, int most) {
        double least = sweeps.forwards(tail, events) + Goal.ROUNDING;
        double allowed = allowance;
        int[] near = sweeps.within(tail, events, least + allowed);
        for (int cut = 0; cut < MOST_CUTS && near.length > most; cut++) {
            allowed *= 0.75;
            near = sweeps.stillWithin(near, least + allowed);
        }
        return near;
    }

    RouteGraph graph(int tail, int[] events, double temperature) {
        Tail aircraft = network.tails().get(tail);
        GraphDraft draft = new GraphDraft(moves, prices, events.length + 1);
        draft.start(aircraft.start());
        for (int event : events) {
            int arc = event >> 1;
            if ((event & 1) == 0) {
                int task = prices.tasks[arc];
                edgeOfArc[arc] = draft.depart(arc, network.tasks().get(task).isExchangeFor(tail), prices.ofTask[task]);
            } else {
                draft.arrive(arc, edgeOfArc[arc]);
            }
        }
        return draft.graph(aircraft.endType(), temperature);
    }
}
