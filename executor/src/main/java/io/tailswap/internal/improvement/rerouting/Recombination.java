package io.tailswap.internal.improvement.rerouting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Takes the better parts of one routing into another: partition crossover (Whitley, Hains and Howe 2009). Their differences fall into
 * groups of aircraft that share no leg with each other. So each group can be taken or left, and the best choice within a limit on exchanges is a knapsack problem.
 */
final class Recombination {
    private final RoutingProblem problem;
    private final Routing kept;
    private final Routing other;

    /** By aircraft, another of its group, or itself for the one that stands for the group. */
    private final int[] parents;

    /** Aircraft whose routes differ, and what taking the other routes would add. */
    private static final class Group {
        private final List<Integer> tails = new ArrayList<>();
        private double cost;
        private int exchanges;
    }

    private Recombination(RoutingProblem problem, Routing kept, Routing other) {
        this.problem = problem;
        this.kept = kept;
        this.other = other;
        parents = IntStream.range(0, problem.tails()).toArray();
    }

    /** Changes {@code kept}, which is within the limit, to the mix of the two that costs least with its exchanges at their price. */
    static void improve(RoutingProblem problem, Routing kept, Routing other, double exchangePrice, int mostExchanges) {
        List<Group> groups = new Recombination(problem, kept, other).groups();
        for (Group group : bestOf(groups, exchangePrice, mostExchanges - kept.exchanges())) {
            group.tails.forEach(tail -> kept.set(tail, other.route(tail), other.cost(tail)));
        }
    }

    private List<Group> groups() {
        for (int leg = 0; leg < problem.legCount(); leg++) {
            if (kept.tailOf(leg) != Routing.CANCELLED && other.tailOf(leg) != Routing.CANCELLED) {
                parents[root(kept.tailOf(leg))] = root(other.tailOf(leg));
            }
        }
        Map<Integer, Group> groups = new TreeMap<>();
        for (int tail = 0; tail < parents.length; tail++) {
            if (!Arrays.equals(kept.route(tail), other.route(tail))) {
                Group group = groups.computeIfAbsent(root(tail), root -> new Group());
                group.tails.add(tail);
                group.cost += other.cost(tail)
                        - kept.cost(tail)
                        + cancelledIn(other, kept.route(tail))
                        - cancelledIn(kept, other.route(tail));
                group.exchanges += other.exchanges(tail) - kept.exchanges(tail);
            }
        }
        return groups.values().stream().filter(this::endsAlike).toList();
    }

    private double cancelledIn(Routing routing, int[] legs) {
        double cost = 0;
        for (int leg : legs) {
            cost += routing.tailOf(leg) == Routing.CANCELLED ? problem.leg(leg).cancellationCost() : 0;
        }
        return cost;
    }

    private boolean endsAlike(Group group) {
        int[] tails = group.tails.stream().mapToInt(Integer::intValue).toArray();
        return problem.endAlike(tails, place -> kept.route(tails[place]), place -> other.route(tails[place]));
    }

    private int root(int tail) {
        int root = tail;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** The groups that together lower the cost most, and add at most {@code room} exchanges. */
    private static List<Group> bestOf(List<Group> groups, double exchangePrice, int room) {
        // Begin with every group that saves exchanges. Leaving one out is then an item of positive weight, like taking
        // any other.
        int capacity = Math.min(
                room
                        - groups.stream()
                                .mapToInt(group -> Math.min(0, group.exchanges))
                                .sum(),
                groups.stream().mapToInt(group -> Math.abs(group.exchanges)).sum());
        double[] gains = new double[capacity + 1];
        boolean[][] flipped = new boolean[groups.size()][capacity + 1];
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            double gain = (group.exchanges < 0 ? 1 : -1) * (group.cost + exchangePrice * group.exchanges);
            for (int used = capacity; gain > 0 && used >= Math.abs(group.exchanges); used--) {
                double with = gains[used - Math.abs(group.exchanges)] + gain;
                flipped[i][used] = with > gains[used];
                gains[used] = Math.max(gains[used], with);
            }
        }
        List<Group> chosen = new ArrayList<>();
        for (int i = groups.size() - 1, used = capacity; i >= 0; i--) {
            Group group = groups.get(i);
            if (flipped[i][used] != (group.exchanges < 0)) {
                chosen.add(group);
            }
            used -= flipped[i][used] ? Math.abs(group.exchanges) : 0;
        }
        return chosen;
    }
}
