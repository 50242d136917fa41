package io.tailswap.internal.recovery.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The network of the disturbed aircraft and some that could help them, while the rest keep to the schedule. This is a
 * heuristic: its solutions are feasible for the whole fleet, and its bounds say nothing of it.
 */
public final class FleetReduction {
    private final Network whole;
    private final OwnRotations own;
    private final int[] keptTails;
    private final int[] keptArcs;
    private final Network reduced;

    private FleetReduction(Network whole, OwnRotations own, BitSet kept) {
        this.whole = whole;
        this.own = own;
        keptTails = kept.stream().toArray();
        int[] keptTasks = IntStream.range(0, whole.tasks().size())
                .filter(task -> kept.get(whole.tasks().get(task).owner()))
                .toArray();
        keptArcs = IntStream.range(0, whole.arcs().size())
                .filter(arc -> kept.get(whole.taskOf(whole.arcs().get(arc)).owner()))
                .toArray();
        int[] slotLimits = whole.slotLimits().clone();
        IntStream.range(0, whole.tails().size())
                .filter(tail -> !kept.get(tail))
                .flatMap(tail -> Arrays.stream(own.itinerary(tail).arcs()))
                .flatMap(arc -> Arrays.stream(whole.arcs().get(arc).slots()))
                .forEach(slot -> slotLimits[slot]--);
        List<Task> tasks = Arrays.stream(keptTasks)
                .mapToObj(whole.tasks()::get)
                .map(task -> new Task(
                        task.kind(),
                        task.origin(),
                        task.destination(),
                        Arrays.binarySearch(keptTails, task.owner()),
                        task.flight(),
                        task.skipCost()))
                .toList();
        List<Arc> arcs = Arrays.stream(keptArcs)
                .mapToObj(whole.arcs()::get)
                .map(arc -> new Arc(
                        Arrays.binarySearch(keptTasks, arc.task()),
                        arc.delay(),
                        arc.departure(),
                        arc.arrival(),
                        arc.ready(),
                        arc.cost(),
                        arc.slots()))
                .toList();
        reduced = new Network(
                whole.airports(),
                whole.types(),
                kept.stream().mapToObj(whole.tails()::get).toList(),
                tasks,
                arcs,
                slotLimits,
                whole.costUnit());
    }

    /** Keeps every aircraft that visits an airport that a disturbed one of its type visits (Rhodes-Leader 2020, 3.5.2). */
    public static FleetReduction toThoseThatMeet(Network network, OwnRotations own) {
        BitSet disturbed = own.disturbed();
        List<Set<Integer>> stands = new ArrayList<>();
        network.tails().forEach(tail -> stands.add(new HashSet<>(Set.of(network.stand(tail.type(), tail.start())))));
        network.tasks()
                .forEach(task -> stands.get(task.owner())
                        .add(network.stand(network.tails().get(task.owner()).type(), task.destination())));
        Set<Integer> visited = disturbed.stream()
                .boxed()
                .flatMap(tail -> stands.get(tail).stream())
                .collect(Collectors.toSet());
        BitSet kept = new BitSet();
        IntStream.range(0, stands.size())
                .filter(tail -> !Collections.disjoint(visited, stands.get(tail)))
                .forEach(kept::set);
        return new FleetReduction(network, own, kept);
    }

    /** Keeps the {@code involved} aircraft, and {@code helpers} more that stand at the disturbed ones' airports nearest to their departures. */
    public static FleetReduction toClosest(Network network, OwnRotations own, BitSet involved, int helpers) {
        BitSet kept = own.disturbed();
        Map<Integer, List<Integer>> departures = new HashMap<>();
        BitSet seen = new BitSet();
        for (Arc arc : network.arcs()) {
            Task task = network.taskOf(arc);
            if (kept.get(task.owner()) && task.isFlight() && !seen.get(arc.task())) {
                seen.set(arc.task());
                departures
                        .computeIfAbsent(
                                network.stand(network.tails().get(task.owner()).type(), task.origin()),
                                stand -> new ArrayList<>())
                        .add(arc.departure() - arc.delay());
            }
        }
        kept.or(involved);
        double[] closeness = new double[network.tails().size()];
        Arrays.setAll(closeness, tail -> kept.get(tail) ? 0 : closeness(network, own.itinerary(tail), departures));
        IntStream.range(0, closeness.length)
                .filter(tail -> closeness[tail] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(tail -> -closeness[tail]))
                .limit(helpers)
                .forEach(kept::set);
        return new FleetReduction(network, own, kept);
    }

    public Network network() {
        return reduced;
    }

    /** A solution of the reduced network as one of the whole. */
    public Solution lift(Solution solution) {
        Itinerary[] itineraries = new Itinerary[whole.tails().size()];
        Arrays.setAll(itineraries, own::itinerary);
        for (Itinerary itinerary : solution.itineraries()) {
            int tail = keptTails[itinerary.tail()];
            itineraries[tail] = new Itinerary(
                    tail,
                    Arrays.stream(itinerary.arcs()).map(arc -> keptArcs[arc]).toArray());
        }
        return whole.solution(List.of(itineraries));
    }

    /** Each pause on the ground counts once for every troubled departure from there, less the further apart they are. */
    private static double closeness(Network network, Itinerary itinerary, Map<Integer, List<Integer>> departures) {
        Tail tail = network.tails().get(itinerary.tail());
        double closeness = 0;
        int airport = tail.start();
        int from = tail.ready();
        for (int i = 0; i <= itinerary.arcs().length; i++) {
            Arc next =
                    i < itinerary.arcs().length ? network.arcs().get(itinerary.arcs()[i]) : null;
            int to = next == null ? Integer.MAX_VALUE : next.departure();
            for (int departure : departures.getOrDefault(network.stand(tail.type(), airport), List.of())) {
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
}
