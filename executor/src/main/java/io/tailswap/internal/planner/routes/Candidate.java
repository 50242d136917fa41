package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * A question that a fractional solution answers both ways.
 *
 * @param yes the share of the solution that answers yes
 * @param stake a guess at how much the value depends on the answer, used until it has been measured
 */
record Candidate(Question question, double yes, double stake) {

    /** Every question worth branching on. Routes are whole exactly when there is none. */
    static List<Candidate> of(Network network, Goal goal, List<Share> shares, double exchangePrice) {
        // Arcs of a task that leave together count as one, since no question tells them apart.
        Comparator<Integer> byDeparture =
                Comparator.comparingInt(arc -> network.arcs().get(arc).departure());
        Map<Integer, SortedMap<Integer, Double>> byArc = new TreeMap<>();
        Map<Integer, SortedMap<Integer, Double>> byTail = new TreeMap<>();
        for (Share share : shares) {
            if (share.isWhole()) {
                continue;
            }
            for (int arc : share.route().arcs()) {
                int task = network.arcs().get(arc).task();
                byArc.computeIfAbsent(task, key -> new TreeMap<>(byDeparture)).merge(arc, share.value(), Double::sum);
                byTail.computeIfAbsent(task, key -> new TreeMap<>())
                        .merge(share.route().tail(), share.value(), Double::sum);
            }
        }
        List<Candidate> candidates = new ArrayList<>();
        byArc.forEach((task, arcs) -> candidates.addAll(onDelay(network, goal, task, arcs)));
        byTail.forEach((task, tails) -> {
            int owner = network.tasks().get(task).owner();
            tails.forEach((tail, yes) -> candidates.add(new Candidate(
                    new Question.DoneBy(task, tail), yes, Math.abs(exchangePrice) * (tail == owner ? 1 : 0.1))));
        });
        candidates.removeIf(candidate -> candidate.balance() < Share.TOLERANCE);
        return candidates;
    }

    /** Highest when the solution is evenly divided. */
    double balance() {
        return yes * (1 - yes);
    }

    /** One for each delay in use, whose stake is the difference in mean value between its two sides. */
    private static List<Candidate> onDelay(Network network, Goal goal, int task, SortedMap<Integer, Double> shares) {
        ToDoubleFunction<Integer> value =
                arc -> goal.value(network.scoreOf(network.arcs().get(arc), false));
        double skipped =
                1 - shares.values().stream().mapToDouble(Double::doubleValue).sum();
        double total =
                skipped * goal.value(network.scoreOfSkipping(network.tasks().get(task)))
                        + shares.entrySet().stream()
                                .mapToDouble(share -> share.getValue() * value.applyAsDouble(share.getKey()))
                                .sum();
        List<Candidate> candidates = new ArrayList<>();
        double yes = 0;
        double valueOfYes = 0;
        for (Map.Entry<Integer, Double> share : shares.entrySet()) {
            yes += share.getValue();
            valueOfYes += share.getValue() * value.applyAsDouble(share.getKey());
            boolean last = share.getKey().equals(shares.lastKey());
            int departure = last
                    ? Integer.MAX_VALUE - 1
                    : network.arcs().get(share.getKey()).departure();
            candidates.add(new Candidate(
                    new Question.LeavesBy(task, departure),
                    yes,
                    Math.abs((total - valueOfYes) / (1 - yes) - valueOfYes / yes)));
        }
        return candidates;
    }
}
