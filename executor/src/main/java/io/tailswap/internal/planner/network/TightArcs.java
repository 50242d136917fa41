package io.tailswap.internal.planner.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Drops the arcs that no best plan needs. An arc is not needed if the one before it {@link Arc#dominates dominates} it,
 * and no aircraft becomes available between the two. So a delay that gains anything, in cost or in a shared row, stays.
 */
public final class TightArcs {
    /** Arcs that differ only in their delay. */
    private record Series(int task, int aircraftClass, int origin, int destination) {}

    private TightArcs() {}

    /** The network without the arcs that are not needed, apart from those that are {@code wanted}. */
    public static Network of(Network network, Predicate<Arc> wanted) {
        Map<Integer, NavigableSet<Integer>> readyTimes = new HashMap<>();
        BiFunction<Integer, Integer, NavigableSet<Integer>> readyAt = (aircraftClass, place) ->
                readyTimes.computeIfAbsent(aircraftClass * network.places().count() + place, key -> new TreeSet<>());
        List<NavigableSet<Integer>> returnsByClass = Stream.<NavigableSet<Integer>>generate(TreeSet::new)
                .limit(network.classes())
                .toList();
        for (Tail tail : network.tails()) {
            readyAt.apply(tail.aircraftClass(), tail.start()).addAll(List.of(tail.ready(), tail.readyForAny()));
            tail.limits()
                    .absences()
                    .forEach(absence -> returnsByClass.get(tail.aircraftClass()).add(absence.to()));
        }
        Map<Series, Arc> previous = new HashMap<>();
        List<Arc> kept = new ArrayList<>();
        for (Arc arc : network.arcs()) {
            Integer latest = readyAt.apply(arc.aircraftClass(), arc.origin()).floor(arc.readyBy());
            Arc before =
                    previous.put(new Series(arc.task(), arc.aircraftClass(), arc.origin(), arc.destination()), arc);
            if (latest != null
                    && (before == null
                            || latest > before.readyBy()
                            || !returnsByClass
                                    .get(arc.aircraftClass())
                                    .subSet(before.departure(), false, arc.departure(), true)
                                    .isEmpty()
                            || !before.dominates(arc)
                            || wanted.test(arc))) {
                kept.add(arc);
                readyAt.apply(arc.aircraftClass(), arc.destination()).add(arc.ready());
            }
        }
        return network.withArcs(kept);
    }
}
