package io.tailswap.internal.planner.network;

import io.tailswap.internal.model.rules.AircraftRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Drops the arcs that no best plan needs. An arc is not needed if the one before it {@link Arc#dominates dominates} it,
 * and no aircraft becomes available between the two. So a delay that gains anything, in cost or in a shared row, stays.
 */
public final class TightArcs {
    /** Arcs that differ only in their delay. */
    private record Series(int task, int type, int origin, int destination) {}

    private TightArcs() {}

    /** The network without the arcs that are not needed, apart from those that are {@code wanted}. */
    public static Network of(Network network, Predicate<Arc> wanted) {
        Map<Integer, NavigableSet<Integer>> readyTimes = new HashMap<>();
        BiFunction<Integer, Integer, NavigableSet<Integer>> readyAt =
                (type, place) -> readyTimes.computeIfAbsent(type * network.places() + place, key -> new TreeSet<>());
        for (Tail tail : network.tails()) {
            readyAt.apply(tail.type(), tail.start()).addAll(List.of(tail.ready(), tail.readyForAny()));
            for (AircraftRules.Outage outage : tail.groundings()) {
                IntStream.range(0, network.places())
                        .forEach(place -> readyAt.apply(tail.type(), place).add(outage.ready()));
            }
        }
        Map<Series, Arc> previous = new HashMap<>();
        List<Arc> kept = new ArrayList<>();
        for (Arc arc : network.arcs()) {
            Integer latest = readyAt.apply(arc.type(), arc.origin()).floor(arc.departure());
            Arc before = previous.put(new Series(arc.task(), arc.type(), arc.origin(), arc.destination()), arc);
            if (latest != null
                    && (before == null || latest > before.departure() || !before.dominates(arc) || wanted.test(arc))) {
                kept.add(arc);
                readyAt.apply(arc.type(), arc.destination()).add(arc.ready());
            }
        }
        return network.withArcs(kept);
    }
}
