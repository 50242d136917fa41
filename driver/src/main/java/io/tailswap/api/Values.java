package io.tailswap.api;

import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.planner.FrontierPlan;
import io.tailswap.internal.recovery.run.PlanResult;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** The records that implement the public value interfaces. They are hidden so that later versions can add to them. */
final class Values {
    record PlanValue(
            String name,
            double cost,
            int exchanges,
            int delay,
            int cancellations,
            boolean proven,
            OptionalDouble gap,
            Optional<String> parent,
            List<String> waived,
            Forecast forecast,
            List<Assignment> assignments,
            List<Ferry> ferries)
            implements Plan {}

    record ForecastValue(
            double mean, double halfWidth, double sd, double q90, double q95, OptionalDouble chanceOfImprovement)
            implements Forecast {}

    record FerryValue(String aircraft, String origin, String destination, Instant departure) implements Ferry {}

    record AssignmentValue(String flight, Optional<String> aircraft, int delay, boolean cancelled, boolean exchanged)
            implements Assignment {}

    private Values() {}

    static Plan of(PlanResult plan, Schedule schedule) {
        PlanFigures figures = plan.figures();
        FrontierPlan solved = plan.solved();
        return new PlanValue(
                plan.name(),
                figures.cost(),
                figures.exchanges(),
                figures.delay(),
                figures.cancellations(),
                solved != null && solved.proven(),
                solved == null || Double.isNaN(solved.gap()) ? OptionalDouble.empty() : OptionalDouble.of(solved.gap()),
                Optional.ofNullable(plan.parent()),
                plan.named().waived().stream().map(Rule::label).toList(),
                forecastOf(plan),
                schedule.openFlights().stream()
                        .map(flight -> assignmentOf(flight, plan))
                        .toList(),
                plan.plan().ferries().stream()
                        .<Ferry>map(leg -> new FerryValue(
                                leg.flight().aircraft(),
                                leg.flight().origin(),
                                leg.flight().destination(),
                                leg.block().from()))
                        .toList());
    }

    private static Forecast forecastOf(PlanResult plan) {
        var forecast = Objects.requireNonNull(plan.forecast());
        Sample costs = forecast.costs();
        return new ForecastValue(
                costs.mean(),
                costs.halfWidth(),
                costs.sd(),
                costs.quantile(0.9),
                costs.quantile(0.95),
                forecast.chanceOfImprovement());
    }

    private static Assignment assignmentOf(Flight flight, PlanResult plan) {
        var assignment = plan.plan().assignmentOf(flight);
        return new AssignmentValue(
                flight.name(),
                Optional.ofNullable(assignment.aircraft()),
                assignment.delay(),
                assignment.cancelled(),
                assignment.exchanges(flight));
    }
}
