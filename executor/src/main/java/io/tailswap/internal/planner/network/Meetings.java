package io.tailswap.internal.planner.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the aircraft that are placed to help others. */
public final class Meetings {
    private Meetings() {}

    /** Every aircraft that visits an airport that a disturbed one of its pool visits (Rhodes-Leader 2020, 3.5.2). */
    public static BitSet sharingAnAirport(Network network, BitSet disturbed) {
        List<Set<Integer>> visits = new ArrayList<>();
        network.tails()
                .forEach(tail -> visits.add(
                        new HashSet<>(Set.of(network.typeAtAirport(network.poolOf(visits.size()), tail.start())))));
        network.tasks().stream()
                .filter(Task::hasOwner)
                .forEach(task -> visits.get(task.owner())
                        .add(network.typeAtAirport(network.poolOf(task.owner()), task.destination())));
        Set<Integer> visited = disturbed.stream()
                .boxed()
                .flatMap(tail -> visits.get(tail).stream())
                .collect(Collectors.toSet());
        BitSet sharing = new BitSet();
        IntStream.range(0, visits.size())
                .filter(tail -> !Collections.disjoint(visited, visits.get(tail)))
                .forEach(sharing::set);
        return sharing;
    }

    /**
     * By aircraft, how well a solution places it to take over these arcs from an aircraft. Each of its pauses on the ground counts once for
     * every arc that is due to leave from there, and less the further apart they are.
     */
    public static double[] closeness(Network network, Solution solution, int from, List<Arc> wanted) {
        Map<Integer, List<Integer>> due = new HashMap<>();
        for (Arc arc : wanted) {
            due.computeIfAbsent(network.taskOf(arc).origin(), airport -> new ArrayList<>())
                    .add(arc.departure() - arc.delay());
        }
        return solution.routes().stream()
                .mapToDouble(route ->
                        network.poolOf(route.tail()) == network.poolOf(from) ? closeness(network, route, due) : 0)
                .toArray();
    }

    private static double closeness(Network network, AircraftRoute route, Map<Integer, List<Integer>> due) {
        Tail tail = network.tails().get(route.tail());
        double closeness = 0;
        int airport = tail.start();
        int from = tail.ready();
        for (int i = 0; i <= route.arcs().length; i++) {
            Arc next = i < route.arcs().length ? network.arcs().get(route.arcs()[i]) : null;
            int to = next == null ? Integer.MAX_VALUE : next.departure();
            for (int departure : due.getOrDefault(airport, List.of())) {
                double hoursApart = Math.max(0, Math.max(from - (double) departure, departure - (double) to)) / 60;
                closeness += 1 / ((1 + hoursApart) * (1 + hoursApart));
            }
            if (next != null) {
                airport = network.taskOf(next).destination();
                from = next.ready();
            }
        }
        return closeness;
    }

    /** By aircraft that is no member, how many places it holds in full slots that the members' tasks could use. */
    public static double[] slotsInTheWay(Network network, Solution solution, BitSet members) {
        int[] room = network.slotLimits().clone();
        solution.routes().forEach(route -> slotsOf(network, route).forEach(slot -> room[slot]--));
        BitSet blocking = new BitSet();
        network.arcs().stream()
                .filter(arc -> network.taskOf(arc).hasOwner()
                        && members.get(network.taskOf(arc).owner()))
                .flatMapToInt(arc -> Arrays.stream(arc.slots()))
                .filter(slot -> room[slot] <= 0)
                .forEach(blocking::set);
        return solution.routes().stream()
                .mapToDouble(route -> members.get(route.tail())
                        ? 0
                        : slotsOf(network, route).filter(blocking::get).count())
                .toArray();
    }

    private static IntStream slotsOf(Network network, AircraftRoute route) {
        return Arrays.stream(route.arcs())
                .flatMap(arc -> Arrays.stream(network.arcs().get(arc).slots()));
    }
}
