package io.tailswap.internal.recovery.run;

import io.tailswap.internal.improvement.delays.PlanImprover;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.Comparator;
import java.util.Optional;

/**
 * A recommendation from the integer program's first plan, for a reader who cannot wait for the whole run. It is judged on
 * a few simulated days, on the calling thread.
 */
final class FirstAdvice {
    /** A smaller day is finished before first advice could be read. */
    private static final int FEWEST_FLIGHTS = 100;

    private static final int DAYS = 100;

    private FirstAdvice() {}

    static boolean isWorthGiving(Schedule schedule) {
        return schedule.openFlights().size() >= FEWEST_FLIGHTS;
    }

    /** The baselines and the plan, with times that can be issued. Empty unless the best of them keeps every rule and can be issued. */
    static Optional<Advised> of(Schedule schedule, Plan found, PlanImprover improver, SimulationOptions options) {
        PlanRoster roster = PlanRoster.of(schedule, improver.withIssuableTimes(found));
        roster.addCosts(DaySimulation.tuned(schedule, Detail.FULL)
                .replicate(
                        roster.plans().stream()
                                .map(plan -> SimulatedPlan.of(schedule, plan))
                                .toList(),
                        Replications.common(RandomKey.of(options.seed(), Purpose.EVALUATION, 0), 0, DAYS)));
        RunResult result = roster.result();
        double exchange = schedule.scenario().costs().remedies().exchange();
        return Eligibility.among(result.plans()).stream()
                .min(Comparator.comparingDouble(
                        plan -> options.objective().of(plan.simulated().days())
                                + exchange * plan.figures().exchanges()))
                .filter(plan ->
                        plan.violations().isEmpty() && plan.unreadyFlights().isEmpty())
                .map(plan -> new Advised(schedule, result, plan));
    }
}
