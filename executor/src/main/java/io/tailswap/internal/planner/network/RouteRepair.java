package io.tailswap.internal.planner.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes a solution of routes that may want the same task or slot. */
public final class RouteRepair {
    private final Network network;
    private final Map<Integer, List<Integer>> arcsByTask;

    public RouteRepair(Network network) {
        this.network = network;
        arcsByTask = IntStream.range(0, network.arcs().size())
                .boxed()
                .collect(Collectors.groupingBy(arc -> network.arcs().get(arc).task()));
    }

    /** Routes that come first are kept. An aircraft whose route is then blocked does what it still can of its tasks. */
    public Optional<Solution> solution(List<AircraftRoute> wanted) {
        RouteFinder finder = new RouteFinder(network);
        AircraftRoute[] routes = new AircraftRoute[wanted.size()];
        List<AircraftRoute> blocked = new ArrayList<>();
        for (AircraftRoute route : wanted) {
            if (finder.tryCommit(route)) {
                routes[route.tail()] = route;
            } else {
                blocked.add(route);
            }
        }
        for (AircraftRoute route : blocked) {
            List<Integer> arcs = Arrays.stream(route.arcs())
                    .mapToObj(arc -> network.arcs().get(arc).task())
                    .distinct()
                    .flatMap(task -> arcsByTask.getOrDefault(task, List.of()).stream())
                    .sorted()
                    .toList();
            routes[route.tail()] =
                    finder.commit(finder.best(route.tail(), arcs, network.endOf(route) % network.airports()));
        }
        return RouteFinder.solutionOf(network, List.of(routes));
    }
}
