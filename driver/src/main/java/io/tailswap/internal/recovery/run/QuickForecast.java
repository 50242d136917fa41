package io.tailswap.internal.recovery.run;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Handovers;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Swaps;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.List;

/** Judges a plan on a few simulated days, on the calling thread. Every plan of one day meets the same days. Threads may share it. */
public final class QuickForecast {
    public static final int DAYS = 100;

    private final Schedule schedule;
    private final DaySimulation simulation;
    private final Replications days;

    public QuickForecast(Schedule schedule, long seed) {
        this.schedule = schedule;
        simulation = DaySimulation.tuned(schedule, Detail.FULL);
        days = Replications.common(RandomKey.of(seed, Purpose.EVALUATION, 0), 0, DAYS);
    }

    /** All that a run would know of the plan. */
    public PlanResult of(String name, Plan plan) {
        List<Violation> violations = FeasibilityCheck.breaches(schedule, plan);
        return new PlanResult(
                new NamedPlan(name, plan, Violation.rulesOf(violations)),
                PlanFigures.of(schedule, plan),
                violations,
                Handovers.of(schedule, plan),
                Swaps.of(schedule, plan),
                null,
                null,
                null,
                false,
                PlanForecast.of(
                        schedule,
                        plan,
                        simulation.replicate(List.of(SimulatedPlan.of(schedule, plan)), days),
                        0,
                        null));
    }
}
