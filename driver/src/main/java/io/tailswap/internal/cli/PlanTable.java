package io.tailswap.internal.cli;

import io.tailswap.internal.model.plan.PassengerFigures;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.planner.FrontierPlan;
import io.tailswap.internal.recovery.run.PlanForecast;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.RunResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run's plans as a table for the terminal. A column with nothing in it is left out. */
final class PlanTable {
    private static final List<Column> COLUMNS = List.of(
            new Column("plan", PlanResult::name),
            new Column("cost", plan -> whole(plan.figures().cost())),
            new Column("exchanges", plan -> whole(plan.figures().exchanges())),
            new Column("swaps", plan -> whole(plan.swaps().size())),
            new Column("delay", plan -> whole(plan.figures().delay())),
            new Column("cancelled", plan -> whole(plan.figures().cancellations())),
            unlessZero("ferries", PlanFigures::ferries),
            unlessZero("extra", PlanFigures::extraFlights),
            unlessZero("left_behind", PlanFigures::leftBehind),
            ofPassengers("misconnected", PassengerFigures::misconnected),
            ofPassengers("rebooked", PassengerFigures::rebooked),
            ofPassengers("given_up", PassengerFigures::givenUp),
            new Column("proven", plan -> plan.solved() == null ? "" : proof(plan.solved())),
            simulated("mean", forecast -> whole(forecast.costs().mean())),
            simulated("+/-", forecast -> whole(forecast.costs().halfWidth())),
            simulated("q95", forecast -> whole(forecast.costs().quantile(0.95))),
            simulated(
                    "p_improve",
                    forecast -> percent(forecast.chanceOfImprovement().orElse(Double.NaN))));

    private record Column(String heading, Function<PlanResult, String> cell) {}

    private PlanTable() {}

    static List<String> lines(Schedule schedule, RunResult result) {
        List<PlanResult> shown = result.shownFirst();
        List<String> lines = new ArrayList<>(grid(shown));
        lines.add("");
        lines.add(
                result.isSimulated()
                        ? "cost holds if all goes as planned; mean and q95 are what the simulated days cost."
                        : "cost holds if all goes as planned, which for no-action ignores the disruption.");
        if (shown.size() < result.plans().size()) {
            lines.add("summary.csv has all %s plans.".formatted(result.plans().size()));
        }
        lines.addAll(breaches(shown));
        unready(shown).ifPresent(lines::add);
        result.shortfall().ifPresent(lines::add);
        result.modelNotice(schedule).ifPresent(lines::add);
        if (result.isSimulated()) {
            lines.add("");
            lines.addAll(Advice.lines(schedule, result));
        }
        return lines;
    }

    private static Optional<String> unready(List<PlanResult> plans) {
        return plans.stream()
                .filter(plan ->
                        plan.violations().isEmpty() && !plan.unreadyFlights().isEmpty())
                .map(PlanResult::name)
                .reduce((earlier, later) -> earlier + ", " + later)
                .map("These plans have a time that can be met on fewer than one day in ten: %s."::formatted);
    }

    /** One line for all the plans that break the same rules. */
    private static List<String> breaches(List<PlanResult> plans) {
        Map<String, List<PlanResult>> byRules = plans.stream()
                .filter(plan -> !plan.violations().isEmpty())
                .collect(Collectors.groupingBy(PlanResult::brokenRules, LinkedHashMap::new, Collectors.toList()));
        return byRules.entrySet().stream()
                .map(group -> group.getValue().size() == 1
                        ? RunResult.breachNotice(group.getValue().get(0)).orElseThrow()
                        : "Plans %s break these rules: %s."
                                .formatted(
                                        group.getValue().stream()
                                                .map(PlanResult::name)
                                                .collect(Collectors.joining(", ")),
                                        group.getKey()))
                .toList();
    }

    private static List<String> grid(List<PlanResult> plans) {
        List<StringBuilder> rows =
                Stream.generate(StringBuilder::new).limit(plans.size() + 1L).toList();
        for (Column column : COLUMNS) {
            List<String> cells = Stream.concat(
                            Stream.of(column.heading()), plans.stream().map(column.cell()))
                    .toList();
            if (cells.stream().skip(1).allMatch(String::isEmpty)) {
                continue;
            }
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            String layout = rows.get(0).isEmpty() ? "%-" + width + "s" : "  %" + width + "s";
            for (int row = 0; row < rows.size(); row++) {
                rows.get(row).append(layout.formatted(cells.get(row)));
            }
        }
        return rows.stream().map(row -> row.toString().stripTrailing()).toList();
    }

    private static Column unlessZero(String heading, ToIntFunction<PlanFigures> count) {
        return new Column(
                heading, plan -> count.applyAsInt(plan.figures()) == 0 ? "" : whole(count.applyAsInt(plan.figures())));
    }

    private static Column ofPassengers(String heading, ToIntFunction<PassengerFigures> count) {
        return new Column(
                heading,
                plan -> Optional.ofNullable(plan.figures().passengers())
                        .map(figures -> whole(count.applyAsInt(figures)))
                        .orElse(""));
    }

    private static Column simulated(String heading, Function<PlanForecast, String> cell) {
        return new Column(heading, plan -> plan.forecast() == null ? "" : cell.apply(plan.forecast()));
    }

    private static String proof(FrontierPlan plan) {
        if (plan.proven()) {
            return "yes";
        }
        return plan.gap() > 0 && Double.isFinite(plan.gap()) ? "gap " + percent(plan.gap()) : "no";
    }

    static String whole(double value) {
        return Double.isNaN(value) ? "" : Long.toString(Math.round(value));
    }

    private static String percent(double share) {
        return Double.isNaN(share) ? "" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
