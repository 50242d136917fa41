package io.tailswap.internal.tasks.experiment;

import io.tailswap.internal.improvement.delays.DelaySpace;
import io.tailswap.internal.improvement.delays.TimingRule;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.improvement.rerouting.Rerouter;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/** The delays of a plan. A point is judged as the plan that it stands for, in whole minutes. */
public record PlanSubject(Day day, String plan, Plan start) implements Subject {
    @Override
    public String scenario() {
        return day.name();
    }

    @Override
    public OptionalDouble optimum() {
        return OptionalDouble.empty();
    }

    @Override
    public Objective objective(Variables variables, TimingRule timing) {
        DelaySpace space =
                new DelaySpace(day.schedule(), timing.start(day.schedule(), start), variables::includes, timing);
        return new Objective(
                space.box(),
                space.start(),
                space.objective(day.simulation()),
                (points, replications) ->
                        score(points.stream().map(space::planAt).toList(), replications));
    }

    @Override
    public Subject rerouted(Treatment treatment, long seed) {
        Rerouter rerouter = new Rerouter(day.schedule(), Objects.requireNonNull(treatment.rerouting()), seed, 1);
        return new PlanSubject(
                day, plan, rerouter.reroute(start, day.schedule().rules().maxExchanges()));
    }

    /** Simulates each plan once, however often it recurs, as an incumbent does. */
    private List<ObjectiveSummary> score(List<Plan> plans, Replications replications) {
        List<Plan> distinct = plans.stream().distinct().toList();
        Observations costs = day.simulation()
                .replicate(
                        distinct.stream()
                                .map(each -> SimulatedPlan.of(day.schedule(), each))
                                .toList(),
                        replications);
        return plans.stream()
                .map(each -> ObjectiveSummary.of(costs.objective(distinct.indexOf(each))))
                .toList();
    }
}
