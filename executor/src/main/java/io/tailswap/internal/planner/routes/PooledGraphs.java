package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.Tail;
import io.tailswap.internal.solver.Parallel;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One {@link RouteGraph} for each class of aircraft, in which any of them may do any task and nothing is an exchange.
 * It holds every route, and is far smaller than all the aircraft's own graphs together.
 */
final class PooledGraphs {
    private final Network network;
    private final MoveNumbers moves;
    private final Prices prices;
    private final List<Pool> pools;

    /** Aircraft in order of readiness, and the events of their class. */
    private record Pool(List<Tail> tails, int[] events) {}

    PooledGraphs(MoveNumbers moves, Prices prices) {
        this.moves = moves;
        this.prices = prices;
        network = moves.network();
        int[][] byClass = Domain.eventsByClass(network);
        pools = network.tails().stream()
                .sorted(Comparator.comparingInt(Tail::ready))
                .collect(Collectors.groupingBy(
                        tail -> tail.aircraftClass() * network.types() + tail.endType(),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(tails -> new Pool(tails, byClass[tails.get(0).aircraftClass()]))
                .toList();
    }

    List<RouteGraph> build(double[] multipliers, double temperature) {
        prices.setDuals(moves.layout(), multipliers);
        return Parallel.map(pools.size(), pool -> graph(pools.get(pool), multipliers, temperature));
    }

    private RouteGraph graph(Pool pool, double[] multipliers, double temperature) {
        List<Tail> tails = pool.tails();
        GraphDraft draft = new GraphDraft(moves, prices, pool.events().length + tails.size());
        int[] edgeOfArc = new int[network.arcs().size()];
        int started = 0;
        for (int event : pool.events()) {
            int arc = event >> 1;
            if ((event & 1) == 1) {
                draft.arrive(arc, edgeOfArc[arc]);
                continue;
            }
            while (started < tails.size() && tails.get(started).ready() <= prices.readyBy[arc]) {
                draft.start(tails.get(started++).start());
            }
            edgeOfArc[arc] = draft.depart(arc, false, -multipliers[prices.tasks[arc]]);
        }
        tails.subList(started, tails.size()).forEach(tail -> draft.start(tail.start()));
        return draft.graph(tails.get(0).endType(), temperature);
    }
}
