package io.tailswap.internal.planner.flow;

import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.RowLayout;
import io.tailswap.internal.planner.network.Task;
import io.tailswap.internal.solver.Answer;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The linear program in which aircraft of a class are interchangeable. Tails matter only to exchanges, checks and end
 * airports, so its value is usually the least cost itself, and its duals say which delays a cheap plan can contain.
 *
 * @param duals of the shared rows, with exchanges and delay free; all 0 if the solver gave none
 * @param cutShort whether the solver was still making progress when it had to stop
 */
public record PooledRelaxation(double[] duals, boolean cutShort) {
    /** An aircraft with tasks of its own tightens the bound by having its own copy of the network, but copies are dear. */
    private static final int MOST_SEPARATE_TAILS = 4;

    public static PooledRelaxation solve(Network network, Goal goal, Solver solver, Deadline deadline) {
        Caps caps = new Caps(goal.caps().breaks(), Caps.NONE, Caps.NONE);
        Goal pooled = new Goal(caps, goal.perBreak() / goal.perCost(), 1, 0, 0);
        FlowModel model = new FlowModel(network, pooled);
        groups(network).forEach(model::addGroup);
        Answer answer = solver.solve(model.relaxation(), deadline);
        double[] duals = Arrays.copyOf(answer.duals(), new RowLayout(network, pooled).size());
        Arrays.setAll(duals, row -> duals[row] * (double) goal.perCost());
        return new PooledRelaxation(duals, answer.status() == Answer.Status.UNKNOWN && answer.duals().length > 0);
    }

    private static List<List<Integer>> groups(Network network) {
        Set<Integer> separate = network.tasks().stream()
                .filter(task -> !task.isFlight())
                .map(Task::owner)
                .collect(Collectors.toCollection(TreeSet::new));
        IntStream.range(0, network.tails().size())
                .filter(tail -> !network.tails().get(tail).limits().isEmpty())
                .forEach(separate::add);
        List<Integer> chosen = separate.stream()
                .sorted(Comparator.comparingInt(
                        tail -> network.tails().get(tail).limits().isEmpty()
                                ? -network.tails().get(tail).ready()
                                : Integer.MIN_VALUE))
                .limit(MOST_SEPARATE_TAILS)
                .toList();
        List<List<Integer>> groups =
                new ArrayList<>(IntStream.range(0, network.tails().size())
                        .boxed()
                        .filter(tail -> !chosen.contains(tail))
                        .collect(Collectors.groupingBy(
                                tail -> network.tails().get(tail).aircraftClass()
                                        + (network.tails().get(tail).coversEndPosition() ? 0 : network.classes()),
                                TreeMap::new,
                                Collectors.toList()))
                        .values());
        chosen.forEach(tail -> groups.add(List.of(tail)));
        return groups;
    }
}
