package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.RowLayout;
import io.tailswap.internal.planner.network.Task;
import java.util.Arrays;

/**
 * A goal of least cost as the {@link SmoothDual} sees it: a broken rule has a fine in place of a cap, and delay has no
 * cap. So it always has a solution, and its bounds hold for the goal once the fines that the goal allows are taken off.
 */
final class PenalisedProblem {
    /** The fine is so many times what cancelling the dearest rotation costs. */
    private static final int FINE_IN_ROTATIONS = 3;

    final Network network;
    final Goal goal;
    final RowLayout layout;
    final MoveNumbers moves;
    final GroundColumns ground;

    PenalisedProblem(Network network, Goal goal) {
        this.network = network;
        this.goal = goal;
        long[] rotations = new long[network.tails().size()];
        network.tasks().stream().filter(Task::hasOwner).forEach(task -> rotations[task.owner()] += task.skipCost());
        long fine = (FINE_IN_ROTATIONS * Arrays.stream(rotations).max().orElse(0) + 1) * goal.perCost();
        layout = new RowLayout(
                network,
                new Goal(
                        new Caps(Caps.NONE, goal.caps().exchanges(), Caps.NONE),
                        fine,
                        goal.perCost(),
                        goal.perExchange(),
                        0));
        moves = new MoveNumbers(network, layout);
        ground = new GroundColumns(layout);
    }

    double fine() {
        return (double) layout.goal().perBreak();
    }

    /** The goal's bound, given the sum of every aircraft's least price. */
    Lagrangian bound(double[] multipliers, double leastPrices) {
        double[] ofGoal = multipliers.clone();
        ofGoal[layout.breakRow()] = -fine();
        return new Lagrangian(
                ofGoal,
                ground.bound(multipliers) + leastPrices - fine() * goal.caps().breaks());
    }

    /** What a loss in the goal's value is measured against, at this bound. A day that costs next to nothing has a floor. */
    double scaleAt(double bound) {
        return Math.max(bound, 0.01 * meanCancellation());
    }

    /** In the goal's value. */
    double meanCancellation() {
        return (double) goal.perCost()
                * Math.max(
                        1,
                        network.tasks().stream()
                                .filter(task -> task.kind() == Task.Kind.FLIGHT)
                                .mapToLong(Task::skipCost)
                                .average()
                                .orElse(0));
    }
}
