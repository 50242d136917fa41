package io.tailswap.internal.planner.network;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The plan in which every aircraft makes the best of its own flights. It takes milliseconds at any size, so there is always
 * something to show, and it tells which aircraft the disruption reaches.
 */
public final class OwnRotations {
    private final Network network;
    private final AircraftRoute[] routes;
    private final BitSet disturbed = new BitSet();

    public OwnRotations(Network network) {
        this.network = network;
        RouteFinder finder = new RouteFinder(network);
        routes = new AircraftRoute[network.tails().size()];
        Map<Integer, List<Integer>> ownArcs = IntStream.range(0, network.arcs().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        arc -> network.taskOf(network.arcs().get(arc)).owner()));
        Map<Integer, Long> ownTasks =
                network.tasks().stream().collect(Collectors.groupingBy(Task::owner, Collectors.counting()));
        // Aircraft that can keep to the schedule have the first claim on slots.
        for (int tail = 0; tail < routes.length; tail++) {
            Tail aircraft = network.tails().get(tail);
            List<Integer> onTime = ownArcs.getOrDefault(tail, List.of()).stream()
                    .filter(arc -> network.arcs().get(arc).delay() == 0)
                    .toList();
            AircraftRoute punctual = finder.best(tail, onTime, aircraft.end());
            if (punctual.arcs().length == ownTasks.getOrDefault(tail, 0L)
                    && network.endOf(punctual) == network.typeAtAirport(aircraft.type(), aircraft.end())) {
                routes[tail] = finder.commit(punctual);
            } else {
                disturbed.set(tail);
            }
        }
        disturbed.stream()
                .forEach(tail -> routes[tail] = finder.commit(finder.best(
                        tail,
                        ownArcs.getOrDefault(tail, List.of()),
                        network.tails().get(tail).end())));
    }

    /** The aircraft that cannot fly their schedule as it stands. */
    public BitSet disturbed() {
        return (BitSet) disturbed.clone();
    }

    /** One for each aircraft, in order. */
    public List<AircraftRoute> routes() {
        return List.of(routes);
    }

    /** Empty in the rare case that slots, shared out one aircraft at a time, do not stretch. */
    public Optional<Solution> solution() {
        return RouteFinder.solutionOf(network, routes());
    }
}
