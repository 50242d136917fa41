package io.tailswap.internal.tasks.reroute;

import io.tailswap.internal.improvement.rerouting.Rerouter;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.tasks.experiment.Day;
import io.tailswap.internal.tasks.work.Work;
import java.io.Serializable;

/** One step of rerouting one plan, as a task. */
public record RerouteWork(Day day, Objective objective, long seed, double effort)
        implements Work<RerouteWork.Order, RerouteWork.Outcome> {
    /**
     * What to reroute.
     *
     * @param explored whether the plan has had its first round
     */
    public record Order(Plan plan, int mostExchanges, boolean explored) implements Serializable {}

    /**
     * The rerouted plan.
     *
     * @param value by {@link Rerouter#valueOf}
     */
    public record Outcome(Plan plan, double value) implements Serializable {}

    @Override
    public Outcome perform(Order order) {
        Rerouter rerouter = new Rerouter(day.schedule(), objective, seed, effort);
        Plan plan = order.explored()
                ? rerouter.refine(order.plan(), order.mostExchanges())
                : rerouter.explore(order.plan(), order.mostExchanges());
        return new Outcome(plan, rerouter.valueOf(plan));
    }
}
