package io.tailswap.internal.planner;

import io.tailswap.internal.planner.flow.PooledRelaxation;
import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Arc;
import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Meetings;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.Score;
import io.tailswap.internal.planner.network.Solution;
import io.tailswap.internal.planner.network.Subfleet;
import io.tailswap.internal.planner.network.Task;
import io.tailswap.internal.planner.routes.FastMethod;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.simplex.SimplexSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves a solution by solving again for a few aircraft at a time: one that is in trouble, and others that are placed to
 * help it (large neighbourhood search, Shaw 1998). Its random choices have a fixed seed.
 */
final class NeighbourhoodSearch {
    /** The effort allowed for one neighbourhood, and so roughly what a step costs. */
    static final long STEP_EFFORT = 40_000_000;

    private static final int SMALLEST = 3;
    private static final int LARGEST = 30;

    private final Network network;
    private final Archive archive;
    private final SplittableRandom random = new SplittableRandom(0);
    private final Map<Integer, Arc> firstArcs = new HashMap<>();
    private double size = SMALLEST;

    NeighbourhoodSearch(Network network, Archive archive) {
        this.network = network;
        this.archive = archive;
        network.arcs().forEach(arc -> firstArcs.putIfAbsent(arc.task(), arc));
    }

    /** Takes steps until so many in a row have gained nothing. */
    void untilStalled(Goal goal, long patience, Deadline deadline) {
        for (int stalled = 0; stalled < patience && archive.bestValue(goal) > 0 && !deadline.passed(); ) {
            stalled = step(goal, deadline) ? 0 : stalled + 1;
        }
    }

    /** Takes one step towards a goal, from the known solution that is within its caps or breaks least beyond them. True if it gained. */
    boolean step(Goal goal, Deadline deadline) {
        Optional<Solution> start = archive.best(goal)
                .or(() -> archive.best(Goal.leastBroken(network, goal.caps().exchanges())));
        if (start.isEmpty()) {
            return false;
        }
        Solution base = start.get();
        Subfleet subfleet = new Subfleet(network, base, neighbourhood(base));
        Archive found = new Archive();
        Solution before = subfleet.base();
        found.offer(before);
        int exchanges = Math.min(
                subfleet.network().tasks().size(),
                goal.caps().exchanges()
                        - base.score().exchanges()
                        + before.score().exchanges());
        Goal local = before.score().breaks() > subfleet.network().unavoidableBreaks()
                ? Goal.leastBroken(subfleet.network(), exchanges)
                : Goal.cheapest(new Caps(before.score().breaks(), exchanges, Caps.NONE));
        Attempt attempt = new FastMethod(
                        subfleet.network(),
                        found,
                        before.routes(),
                        first -> PooledRelaxation.solve(
                                        subfleet.network(), first, new SimplexSolver(STEP_EFFORT), deadline)
                                .duals())
                .begin(local);
        attempt.advance(STEP_EFFORT, deadline);
        found.best(local).map(subfleet::lift).ifPresent(archive::offer);
        // Neighbourhoods grow while they are solved to no avail, and shrink when they are too hard.
        boolean improved = !found.best(local).equals(Optional.of(before));
        size = Math.max(SMALLEST, Math.min(LARGEST, size * (!attempt.isFinished() ? 0.9 : improved ? 1 : 1.1)));
        return improved;
    }

    private BitSet neighbourhood(Solution base) {
        BitSet done = new BitSet();
        base.routes()
                .forEach(route -> Arrays.stream(route.arcs())
                        .forEach(arc -> done.set(network.arcs().get(arc).task())));
        // A broken rule outranks any cost, so every other step goes to one.
        boolean mending = base.score().breaks() > network.unavoidableBreaks() && random.nextBoolean();
        int centre = pick(trouble(base, done, mending));
        BitSet members = new BitSet();
        members.set(centre);
        List<Arc> wanted =
                new ArrayList<>(Arrays.stream(base.routes().get(centre).arcs())
                        .mapToObj(network.arcs()::get)
                        .toList());
        wanted.stream().map(network::taskOf).filter(Task::hasOwner).forEach(task -> members.set(task.owner()));
        IntStream.range(0, network.tasks().size())
                .filter(task ->
                        !done.get(task) && isConcernOf(centre, network.tasks().get(task)))
                .mapToObj(firstArcs::get)
                .filter(Objects::nonNull)
                .forEach(wanted::add);
        double[] closeness = Meetings.closeness(network, base, centre, wanted);
        Arrays.setAll(closeness, tail -> members.get(tail) ? 0 : closeness[tail] * closeness[tail]);
        addHelpers(members, closeness, size);
        if (mending) {
            addHelpers(members, Meetings.slotsInTheWay(network, base, members), members.cardinality() + size / 2);
        }
        return members;
    }

    /** A flight without an aircraft is every aircraft's concern. */
    private static boolean isConcernOf(int tail, Task task) {
        return task.hasOwner() ? task.owner() == tail : task.kind() == Task.Kind.FLIGHT;
    }

    /** Draws aircraft by their weights until there are so many members. */
    private void addHelpers(BitSet members, double[] weights, double wanted) {
        while (members.cardinality() < wanted && Arrays.stream(weights).anyMatch(weight -> weight > 0)) {
            int helper = pick(weights);
            members.set(helper);
            weights[helper] = 0;
        }
    }

    /** By aircraft, what its flights and its skipped tasks cost, with a broken rule as dear as the dearest cancellation, or when mending as all else together. */
    private double[] trouble(Solution base, BitSet done, boolean mending) {
        double breakCost = mending
                ? base.score().cost() * 10.0 + 1
                : network.tasks().stream().mapToLong(Task::skipCost).reduce(1, Math::max);
        int[] wanted = network.endDemand();
        base.routes().forEach(route -> wanted[network.endOf(route)]--);
        double[] trouble = new double[network.tails().size()];
        for (AircraftRoute route : base.routes()) {
            Score score = network.scoreOf(route);
            boolean isSurplus = wanted[network.endOf(route)] < 0
                    && network.tails().get(route.tail()).coversEndPosition();
            trouble[route.tail()] =
                    score.cost() + score.exchanges() + score.breaks() * breakCost + (isSurplus ? breakCost : 0);
        }
        for (int index = done.nextClearBit(0); index < network.tasks().size(); index = done.nextClearBit(index + 1)) {
            Task task = network.tasks().get(index);
            double loss = task.breaksIfSkipped() > 0 ? breakCost : task.skipCost();
            if (task.hasOwner()) {
                trouble[task.owner()] += loss;
            } else if (loss > 0) {
                Arrays.setAll(trouble, tail -> trouble[tail] + loss / trouble.length);
            }
        }
        return trouble;
    }

    /** An index drawn with probability in proportion to its weight. */
    private int pick(double[] weights) {
        double left = random.nextDouble() * Arrays.stream(weights).sum();
        int index = 0;
        for (; index < weights.length - 1 && left >= weights[index]; index++) {
            left -= weights[index];
        }
        return index;
    }
}
