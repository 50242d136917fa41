package io.tailswap.internal.experiment;

import io.tailswap.internal.improvement.DelaySpace;
import io.tailswap.internal.improvement.Variables;
import io.tailswap.internal.plan.Plan;
import io.tailswap.internal.replication.Observations;
import io.tailswap.internal.replication.Replications;
import io.tailswap.internal.simulation.SimulatedPlan;
import java.util.List;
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
    public Objective objective(Variables variables) {
        DelaySpace space = new DelaySpace(day.schedule(), start, variables::includes);
        return new Objective(
                space.box(),
                space.start(),
                space.objective(day.simulation()),
                (points, replications) ->
                        score(points.stream().map(space::planAt).toList(), replications));
    }

    /** Simulates each plan once, however often it recurs, as an incumbent does. */
    private List<Score> score(List<Plan> plans, Replications replications) {
        List<Plan> distinct = plans.stream().distinct().toList();
        Observations costs = day.simulation()
                .replicate(
                        distinct.stream()
                                .map(each -> SimulatedPlan.of(day.schedule(), each))
                                .toList(),
                        replications);
        return plans.stream()
                .map(each -> Score.of(costs.objective(distinct.indexOf(each))))
                .toList();
    }
}
