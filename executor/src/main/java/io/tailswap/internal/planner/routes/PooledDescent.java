package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.Task;
import io.tailswap.internal.solver.Deadline;
import java.util.Arrays;
import java.util.List;

/** Cools the {@link SmoothDual} over {@link PooledGraphs}, which is quick and takes the multipliers most of their way. */
final class PooledDescent {
    /** Times the mean cost of a cancellation. */
    private static final double FIRST_TEMPERATURE = 0.1;

    private static final double COOLING = 0.75;

    /** In temperatures. It can be wide because the graphs hold every route. */
    private static final double RADIUS = 10;

    private static final int STEPS = 40;

    /** It ends when the temperature, times the number of tasks, is this share of the bound. */
    private static final double COOL_ENOUGH = 0.3;

    /** It ends after so many stages even if multipliers are still under pressure. */
    private static final int MOST_STAGES = 150;

    private final PenalisedProblem problem;
    private final PooledGraphs graphs;
    private final SmoothDual dual;
    private double temperature;
    private double bound;
    private int stages;

    PooledDescent(PenalisedProblem problem, Prices prices) {
        this.problem = problem;
        graphs = new PooledGraphs(problem.moves, prices);
        temperature = FIRST_TEMPERATURE * problem.meanCancellation();
        dual = new SmoothDual(problem, firstMultipliers());
    }

    /** Works until it is cool or the deadline passes. It can then be run again. */
    void run(Deadline deadline) {
        while (!isCool() && !deadline.passed()) {
            double[] multipliers = dual.coast(temperature);
            List<RouteGraph> built = graphs.build(multipliers, temperature);
            multipliers[problem.layout.exchangeRow()] = 0;
            Lagrangian found = problem.bound(
                    multipliers,
                    built.stream().mapToDouble(RouteGraph::leastPrice).sum());
            bound = found.bound() > bound ? found.bound() : bound;
            dual.solve(built, temperature, RADIUS, STEPS, deadline);
            temperature *= dual.isUnderPressure() ? 1 : COOLING;
            stages++;
        }
    }

    /** No solution with these caps on breaks costs less, whatever its exchanges. */
    double leastCost() {
        return bound / (double) problem.goal.perCost();
    }

    /** On the scale of a goal's weights. */
    double[] multipliersFor(Goal goal) {
        return Arrays.stream(dual.multipliers())
                .map(multiplier -> multiplier * scaleFor(goal))
                .toArray();
    }

    double temperatureFor(Goal goal) {
        return temperature * scaleFor(goal);
    }

    private double scaleFor(Goal goal) {
        return (double) goal.perCost() / (double) problem.goal.perCost();
    }

    private boolean isCool() {
        return stages >= MOST_STAGES
                || temperature * problem.network.tasks().size()
                        < COOL_ENOUGH * Math.max(bound, problem.meanCancellation());
    }

    /** Every task is just worth doing, and a type that is sure to be short somewhere is wanted everywhere. */
    private double[] firstMultipliers() {
        Network network = problem.network;
        double[] start = new double[problem.layout.size()];
        for (int index = 0; index < network.tasks().size(); index++) {
            Task task = network.tasks().get(index);
            start[index] = Math.min(
                    4 * temperature,
                    task.binding() ? Double.MAX_VALUE : (double) task.skipCost() * (double) problem.goal.perCost());
        }
        network.tails().stream().filter(tail -> !tail.coversEndPosition()).forEach(tail -> {
            int first = problem.layout.endRow(network.typeAtAirport(tail.type(), 0));
            Arrays.fill(start, first, first + network.airports(), problem.fine());
        });
        return start;
    }
}
