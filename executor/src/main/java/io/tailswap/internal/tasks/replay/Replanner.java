package io.tailswap.internal.tasks.replay;

import io.tailswap.internal.improvement.rerouting.Rerouter;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.KnockOnDelays;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanAdoption;
import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.PlanInForce;
import io.tailswap.internal.planner.Planner;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.planner.SolverSource;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A short recovery, on one thread: the integer program's cheapest plan and a round of rerouting, against keeping the plan in
 * force. It takes whichever is cheapest on fresh simulated days, with the price of its exchanges.
 *
 * @param effort of the rerouting, as a multiple of the usual
 */
public record Replanner(Duration timeLimit, double effort, long seed) implements Serializable {

    Plan planFor(Schedule known) {
        Schedule open = new Schedule(
                known.scenario().toBuilder().inForce(PlanInForce.OPEN).build());
        Rerouter rerouter = new Rerouter(open, Objective.MEAN, seed, effort);
        Plan kept = Plan.noAction(open);
        List<Plan> plans = new ArrayList<>(List.of(kept));
        if (!PlanAdoption.canStillBeFlown(open)) {
            new Planner(open, PlannerSettings.DEFAULTS.withLimits(timeLimit, 1).withSeed(seed), SolverSource.BUILT_IN)
                    .run(found -> {})
                    .plans()
                    .forEach(found -> plans.add(found.plan()));
        }
        Map<Plan, Double> values = new HashMap<>();
        Comparator<Plan> bestFirst = Comparator.comparingLong((Plan plan) -> impossibleInstructions(open, plan))
                .thenComparingDouble(plan -> values.computeIfAbsent(plan, rerouter::valueOf));
        Plan best = Collections.min(plans, bestFirst);
        return Collections.min(List.of(best, rerouter.explore(best, open.rules().maxExchanges())), bestFirst);
    }

    /** A flight that merely runs late is left to the simulation, which prices it. */
    private static long impossibleInstructions(Schedule schedule, Plan plan) {
        return FeasibilityCheck.breaches(
                        schedule, KnockOnDelays.carried(schedule, plan, AircraftRules.Repairs.MAY_BE_EARLY))
                .stream()
                .filter(breach -> !breach.rule().isBreakable())
                .count();
    }
}
