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
    private final int[] earliest;
    private final int[] latest;
    private final BitSet required = new BitSet();
    private final Map<Integer, List<Integer>> barredTasks = new HashMap<>();
    private final Map<Integer, List<Integer>> reservedTasks = new HashMap<>();

    Restrictions(Network network, @Nullable Decisions decisions) {
        this.network = network;
        onlyTail = network.tasks().stream()
                .mapToInt(task -> task.binding() ? task.owner() : ANYONE)
                .toArray();
        earliest = new int[onlyTail.length];
        Arrays.fill(earliest, Integer.MIN_VALUE);
        latest = new int[onlyTail.length];
        Arrays.fill(latest, Integer.MAX_VALUE);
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

    boolean allowsDeparture(int task, int departure) {
        return departure >= earliest[task] && departure <= latest[task];
    }

    boolean hasSameDepartures(Restrictions other, int task) {
        return earliest[task] == other.earliest[task] && latest[task] == other.latest[task];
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

    boolean allow(AircraftRoute route) {
        List<Integer> barred = barredTasks(route.tail());
        for (int index : route.arcs()) {
            Arc arc = network.arcs().get(index);
            boolean taken = onlyTail[arc.task()] != ANYONE && onlyTail[arc.task()] != route.tail();
            if (taken || !allowsDeparture(arc.task(), arc.departure()) || barred.contains(arc.task())) {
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
        if (question instanceof Question.LeavesBy leavesBy) {
            if (answer) {
                latest[task] = Math.min(latest[task], leavesBy.departure());
            } else {
                earliest[task] = Math.max(earliest[task], leavesBy.departure() + 1);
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
