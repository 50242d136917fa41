package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Arc;
import io.tailswap.internal.planner.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a node's decisions, and the tasks that bind their owners, leave open. */
final class Restrictions {
    static final int ANYONE = -1;

    private final Network network;
    private final int[] onlyTail;
    private final int[] leastDelay;
    private final int[] mostDelay;
    private final BitSet required = new BitSet();
    private final Map<Integer, List<Integer>> barredTasks = new HashMap<>();
    private final Map<Integer, List<Integer>> reservedTasks = new HashMap<>();

    Restrictions(Network network, @Nullable Decisions decisions) {
        this.network = network;
        onlyTail = network.tasks().stream()
                .mapToInt(task -> task.binding() ? task.owner() : ANYONE)
                .toArray();
        leastDelay = new int[onlyTail.length];
        mostDelay = new int[onlyTail.length];
        Arrays.fill(mostDelay, Integer.MAX_VALUE);
        for (Decisions decision = decisions; decision != null; decision = decision.earlier()) {
            apply(decision.question(), decision.answer());
        }
        for (int task = 0; task < onlyTail.length; task++) {
            if (onlyTail[task] != ANYONE) {
                reservedTasks
                        .computeIfAbsent(onlyTail[task], tail -> new ArrayList<>())
                        .add(task);
            }
        }
    }

    boolean maySkip(int task) {
        return !required.get(task);
    }

    boolean allowsDelay(int task, int delay) {
        return delay >= leastDelay[task] && delay <= mostDelay[task];
    }

    boolean hasSameDelays(Restrictions other, int task) {
        return leastDelay[task] == other.leastDelay[task] && mostDelay[task] == other.mostDelay[task];
    }

    /** The tasks that are open to this aircraft alone. */
    List<Integer> reservedTasks(int tail) {
        return reservedTasks.getOrDefault(tail, List.of());
    }

    /** The one aircraft that may do the task, or {@link #ANYONE}. */
    int onlyTail(int task) {
        return onlyTail[task];
    }

    /** The tasks that are open to others but not to this aircraft. */
    List<Integer> barredTasks(int tail) {
        return barredTasks.getOrDefault(tail, List.of());
    }

    boolean allow(AircraftRoute itinerary) {
        List<Integer> barred = barredTasks(itinerary.tail());
        for (int index : itinerary.arcs()) {
            Arc arc = network.arcs().get(index);
            boolean taken = onlyTail[arc.task()] != ANYONE && onlyTail[arc.task()] != itinerary.tail();
            if (taken || !allowsDelay(arc.task(), arc.delay()) || barred.contains(arc.task())) {
                return false;
            }
        }
        return true;
    }

    private void apply(Question question, boolean answer) {
        int task = question.task();
        if (answer) {
            required.set(task);
        }
        if (question instanceof Question.DoneWithin within) {
            if (answer) {
                mostDelay[task] = Math.min(mostDelay[task], within.delay());
            } else {
                leastDelay[task] = Math.max(leastDelay[task], within.delay() + 1);
            }
        } else if (question instanceof Question.DoneBy by) {
            if (answer) {
                onlyTail[task] = by.tail();
            } else {
                barredTasks
                        .computeIfAbsent(by.tail(), tail -> new ArrayList<>())
                        .add(task);
            }
        }
    }
}
