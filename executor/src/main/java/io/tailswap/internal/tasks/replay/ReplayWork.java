package io.tailswap.internal.tasks.replay;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.ActualDay;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import io.tailswap.internal.tasks.experiment.Day;
import io.tailswap.internal.tasks.work.Work;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Flies one sampled day under every policy, as a task. Its item is the day's number.
 *
 * @param first the plan that is issued when the window starts
 * @param interval the minutes between two decisions
 */
public record ReplayWork(Day day, Plan first, int interval, Replanner replanner, long seed)
        implements Work<Integer, ReplayWork.Outcomes> {

    /**
     * How a day went under one policy.
     *
     * @param changes the flights that were moved to another aircraft, cancelled or added after the first plan
     * @param replans the decisions that made any
     */
    public record Outcome(double cost, int changes, int replans) implements Serializable {}

    /** One for each policy. */
    public record Outcomes(Map<Policy, Outcome> byPolicy) implements Serializable {
        public Outcome of(Policy policy) {
            return Objects.requireNonNull(byPolicy.get(policy));
        }
    }

    @Override
    public Outcomes perform(Integer number) {
        Schedule start = day.schedule();
        DaySimulation simulation = DaySimulation.tuned(start, Detail.COST);
        RandomKey key = RandomKey.of(seed, Purpose.REPLAY, 0).child(number);
        Function<Plan, ActualDay> world = plan -> simulation.fly(SimulatedPlan.of(start, plan), key);
        return new Outcomes(Map.of(
                Policy.FIRST_PLAN, new Outcome(world.apply(first).cost(), 0, 0),
                Policy.CONTROLLER, new DayReplay(start, first, world).run(interval, Baseline.CONTROLLER::planFor),
                Policy.REPLANNING, new DayReplay(start, first, world).run(interval, replanner::planFor)));
    }
}
