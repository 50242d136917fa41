package io.tailswap.internal.recovery.results;

import static io.tailswap.internal.files.output.Decimals.rounded;

import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.CrewFigures;
import io.tailswap.internal.model.plan.PassengerFigures;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.planner.FrontierPlan;
import io.tailswap.internal.recovery.run.PlanForecast;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.simulator.Output;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** summary.csv: one row a plan. It holds no timing, so equal runs give equal bytes. */
final class SummaryTable {
    private static final int FORMAT = 1;
    private static final int MONEY_DECIMALS = 2;
    private static final int SHARE_DECIMALS = 6;

    private static final List<Column> COLUMNS = List.of(
            new Column("plan", PlanResult::name),
            new Column("cost", plan -> rounded(plan.figures().cost(), MONEY_DECIMALS)),
            new Column("exchanges", plan -> plan.figures().exchanges()),
            new Column("delay", plan -> plan.figures().delay()),
            new Column("cancellations", plan -> plan.figures().cancellations()),
            solved("proven", FrontierPlan::proven),
            solved("gap", plan -> rounded(plan.gap(), SHARE_DECIMALS)),
            simulated("mean", Sample::mean),
            simulated("half_width", Sample::halfWidth),
            simulated("sd", costs -> costs.size() < 2 ? Double.NaN : costs.sd()),
            simulated("q90", costs -> costs.quantile(0.9)),
            simulated("q95", costs -> costs.quantile(0.95)),
            new Column("p_improve", SummaryTable::chanceOfImprovement),
            new Column("parent", PlanResult::parent),
            new Column(
                    "waived",
                    plan -> plan.named().waived().stream().map(Rule::label).collect(Collectors.joining(" "))),
            new Column("cvar95", SummaryTable::tailMean),
            new Column("format", plan -> FORMAT),
            new Column("ferries", plan -> plan.figures().ferries()),
            new Column("left_behind", plan -> plan.figures().leftBehind()),
            new Column("swaps", plan -> plan.swaps().size()));

    /** Only on a day with itineraries. */
    private static final List<Column> PASSENGER_COLUMNS = List.of(
            ofPassengers("misconnected", PassengerFigures::misconnected),
            ofPassengers("rebooked", PassengerFigures::rebooked),
            ofPassengers("given_up", PassengerFigures::givenUp),
            ofPassengers("passenger_cost", figures -> rounded(figures.cost(), MONEY_DECIMALS)),
            new Column("extra_flights", plan -> plan.figures().extraFlights()),
            meanOf("mean_misconnected", Output.MISCONNECTED));

    /** Only on a day with crews. */
    private static final List<Column> CREW_COLUMNS = List.of(
            new Column("illegal_duties", plan -> Violation.dutiesIn(plan.violations())),
            ofCrews("crew_changes", CrewFigures::changes),
            ofCrews("reserves", CrewFigures::reserves),
            ofCrews("deadheads", CrewFigures::deadheads),
            ofCrews("crews_away", CrewFigures::away),
            ofCrews("crew_cost", figures -> rounded(figures.cost(), MONEY_DECIMALS)),
            meanOf("mean_extended_duties", Output.EXTENDED_DUTIES),
            meanOf("mean_crew_cancellations", Output.CREW_CANCELLATIONS));

    private record Column(String name, Function<PlanResult, @Nullable Object> cell) {}

    private SummaryTable() {}

    static CsvWriter of(List<PlanResult> plans) {
        List<Column> columns = new ArrayList<>(COLUMNS);
        columns.addAll(plans.get(0).figures().passengers() == null ? List.of() : PASSENGER_COLUMNS);
        columns.addAll(plans.get(0).figures().crews() == null ? List.of() : CREW_COLUMNS);
        CsvWriter table = new CsvWriter(columns.stream().map(Column::name).toList());
        for (PlanResult plan : plans) {
            table.row(columns.stream().map(column -> column.cell().apply(plan)).toList());
        }
        return table;
    }

    private static Column ofPassengers(String name, Function<PassengerFigures, @Nullable Object> cell) {
        return new Column(
                name, plan -> cell.apply(Objects.requireNonNull(plan.figures().passengers())));
    }

    private static Column ofCrews(String name, Function<CrewFigures, @Nullable Object> cell) {
        return new Column(
                name, plan -> cell.apply(Objects.requireNonNull(plan.figures().crews())));
    }

    private static Column meanOf(String name, Output output) {
        return new Column(
                name,
                plan -> plan.forecast() == null ? null : rounded(plan.forecast().mean(output), MONEY_DECIMALS));
    }

    private static Column solved(String name, Function<FrontierPlan, @Nullable Object> cell) {
        return new Column(name, plan -> plan.solved() == null ? null : cell.apply(plan.solved()));
    }

    private static Column simulated(String name, ToDoubleFunction<Sample> statistic) {
        return new Column(
                name,
                plan -> plan.forecast() == null
                        ? null
                        : rounded(statistic.applyAsDouble(plan.forecast().costs()), MONEY_DECIMALS));
    }

    private static @Nullable BigDecimal tailMean(PlanResult plan) {
        PlanForecast forecast = plan.forecast();
        return forecast == null ? null : rounded(new Objective(0.95).of(forecast.days()), MONEY_DECIMALS);
    }

    private static @Nullable BigDecimal chanceOfImprovement(PlanResult plan) {
        PlanForecast forecast = plan.forecast();
        return forecast == null ? null : rounded(forecast.chanceOfImprovement().orElse(Double.NaN), SHARE_DECIMALS);
    }
}
