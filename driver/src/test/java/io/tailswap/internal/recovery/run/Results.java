package io.tailswap.internal.recovery.run;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.Output;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Results made up from their daily costs. */
final class Results {
    private static final Schedule EMPTY_DAY = new Schedule(Timetable.of().build());
    private static final Plan NOTHING = Plan.noAction(EMPTY_DAY);

    private Results() {}

    static PlanForecast forecast(double[] days, double @Nullable [] parentDays) {
        double[][] outputs = new double[Output.values().length][];
        Arrays.fill(outputs, days);
        return PlanForecast.of(EMPTY_DAY, NOTHING, new Observations(new double[][][] {outputs}), 0, parentDays);
    }

    static PlanResult plan(String name, int exchanges, List<Rule> broken, double... days) {
        List<Violation> violations =
                broken.stream().map(rule -> new Violation(rule, null, "broken")).toList();
        return new PlanResult(
                new NamedPlan(name, NOTHING),
                new PlanFigures(0, exchanges, 0, 0, 0, 0),
                violations,
                List.of(),
                List.of(),
                null,
                null,
                null,
                false,
                forecast(days, null));
    }

    static RunResult run(PlanResult... plans) {
        return new RunResult(List.of(plans), null, Optional.empty(), Appraisal.NONE, false, List.of());
    }

    /** The same plan, with a flight that is seldom ready at its planned time. */
    static PlanResult unready(PlanResult plan) {
        PlanForecast forecast = plan.simulated();
        return plan.with(new PlanForecast(
                forecast.days(),
                forecast.departureDelays(),
                forecast.chanceOfImprovement(),
                forecast.means(),
                forecast.flights(),
                Timetable.of("A1: BHX 06:00 BER 08:00").build().flights()));
    }
}
