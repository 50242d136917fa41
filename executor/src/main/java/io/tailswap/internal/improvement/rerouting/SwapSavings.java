package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.Swap;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** What each swap of a plan saves: by how much the mean cost would rise if it alone were undone, and the delays planned anew. */
public final class SwapSavings {
    private static final int DAYS = 400;

    private SwapSavings() {}

    /** By swap. A saving is empty if the plan would break a rule without that swap. */
    public static List<OptionalDouble> of(Schedule schedule, Plan plan, List<Swap> swaps, long seed) {
        if (swaps.isEmpty()) {
            return List.of();
        }
        RoutingProblem problem = new RoutingProblem(schedule, plan);
        RandomKey root = RandomKey.of(seed, Purpose.EVALUATION, 0);
        RouteCosts costs = new RouteCosts(
                problem,
                DaySimulation.tuned(schedule, Detail.COST)
                        .sample(
                                SimulatedPlan.of(schedule, plan),
                                IntStream.range(0, DAYS).mapToObj(root::child).toList()));
        int[][] routes = problem.routesOf(plan);
        return swaps.stream()
                .map(swap -> swap.undoneIn(plan)
                        .map(undone -> rise(problem, costs, routes, problem.routesOf(undone)))
                        .orElse(OptionalDouble.empty()))
                .toList();
    }

    private static OptionalDouble rise(RoutingProblem problem, RouteCosts costs, int[][] routes, int[][] undone) {
        int[] changed = IntStream.range(0, routes.length)
                .filter(tail -> !Arrays.equals(routes[tail], undone[tail]))
                .toArray();
        double rise = Arrays.stream(changed)
                .mapToDouble(tail -> costs.of(tail, undone[tail]) - costs.of(tail, routes[tail]))
                .sum();
        boolean legal = changed.length > 0
                && Math.abs(rise) < RouteCosts.BREAK / 2
                && problem.endAlike(changed, place -> routes[changed[place]], place -> undone[changed[place]]);
        return legal ? OptionalDouble.of(rise) : OptionalDouble.empty();
    }
}
