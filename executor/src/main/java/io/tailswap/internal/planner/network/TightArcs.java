package io.tailswap.internal.planner.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Drops the arcs that no best plan needs. A flight never gains by leaving later than it could, so a delay is worth
 * having only if some aircraft becomes available since the delay before it, or if that one uses another slot.
 */
public final class TightArcs {
    private TightArcs() {}

    public static Network of(Network network) {
        List<TreeSet<Integer>> readyTimes = Stream.generate(TreeSet<Integer>::new)
                .limit((long) network.types() * network.airports())
                .toList();
        for (Tail tail : network.tails()) {
            readyTimes.get(network.stand(tail.type(), tail.start())).add(tail.ready());
            for (int airport = 0; airport < network.airports(); airport++) {
                TreeSet<Integer> times = readyTimes.get(network.stand(tail.type(), airport));
                tail.groundings().forEach(grounded -> times.add(grounded.to()));
            }
        }
        @Nullable Arc[] previous = new Arc[network.tasks().size()];
        List<Arc> kept = new ArrayList<>();
        for (Arc arc : network.arcs()) {
            Task task = network.taskOf(arc);
            int type = network.tails().get(task.owner()).type();
            Integer latest = readyTimes.get(network.stand(type, task.origin())).floor(arc.departure());
            Arc before = previous[arc.task()];
            if (latest != null
                    && (before == null || latest > before.departure() || !Arrays.equals(before.slots(), arc.slots()))) {
                kept.add(arc);
                readyTimes.get(network.stand(type, task.destination())).add(arc.ready());
            }
            previous[arc.task()] = arc;
        }
        return network.withArcs(kept);
    }
}
