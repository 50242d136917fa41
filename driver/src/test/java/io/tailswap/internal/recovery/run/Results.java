package io.tailswap.internal.recovery.run;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.simulator.Output;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Results made up from their daily costs. */
final class Results {
    private Results() {}

    static PlanForecast forecast(double[] days, double @Nullable [] parentDays) {
        double[][] outputs = new double[Output.values().length][];
        Arrays.fill(outputs, days);
        return PlanForecast.of(new Observations(new double[][][] {outputs}), 0, parentDays);
    }

    static PlanResult plan(String name, int exchanges, List<Rule> broken, double... days) {
        List<Violation> violations =
                broken.stream().map(rule -> new Violation(rule, null, "broken")).toList();
        return new PlanResult(
                new NamedPlan(name, new Plan(List.of())),
                new PlanFigures(0, exchanges, 0, 0),
                violations,
                null,
                null,
                null,
                forecast(days, null));
    }

    static RunResult run(PlanResult... plans) {
        return new RunResult(List.of(plans), null, Optional.empty(), false, List.of());
    }
}
