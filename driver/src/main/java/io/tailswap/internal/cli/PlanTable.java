package io.tailswap.internal.cli;

import io.tailswap.internal.planner.FrontierPlan;
import io.tailswap.internal.recovery.run.PlanForecast;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.Recommendation;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.recovery.run.Saving;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A run's plans as a table for the terminal. A column with nothing in it is left out. */
final class PlanTable {
    private static final List<Column> COLUMNS = List.of(
            new Column("plan", PlanResult::name),
            new Column("cost", plan -> whole(plan.figures().cost())),
            new Column("exchanges", plan -> whole(plan.figures().exchanges())),
            new Column("delay", plan -> whole(plan.figures().delay())),
            new Column("cancelled", plan -> whole(plan.figures().cancellations())),
            new Column("proven", plan -> plan.solved() == null ? "" : proof(plan.solved())),
            simulated("mean", forecast -> whole(forecast.costs().mean())),
            simulated("+/-", forecast -> whole(forecast.costs().halfWidth())),
            simulated("q95", forecast -> whole(forecast.costs().quantile(0.95))),
            simulated(
                    "p_improve",
                    forecast -> percent(forecast.chanceOfImprovement().orElse(Double.NaN))));

    private record Column(String heading, Function<PlanResult, String> cell) {}

    private PlanTable() {}

    static List<String> lines(RunResult result) {
        List<String> lines = new ArrayList<>(grid(result.plans()));
        lines.add("");
        lines.add(
                result.isSimulated()
                        ? "cost holds if all goes as planned; mean and q95 are what the simulated days cost."
                        : "cost holds if all goes as planned, which for no-action ignores the disruption.");
        result.plans().forEach(plan -> plan.breachNotice().ifPresent(lines::add));
        result.shortfall().ifPresent(lines::add);
        if (result.isSimulated()) {
            lines.add("");
            lines.addAll(advice(result));
        }
        return lines;
    }

    private static List<String> advice(RunResult result) {
        Optional<Recommendation> recommendation = result.recommendation();
        if (recommendation.isEmpty()) {
            return List.of(Recommendation.NONE);
        }
        PlanResult plan = recommendation.get().plan();
        List<String> lines = new ArrayList<>();
        lines.add("Recommended: %s, at a mean of %s."
                .formatted(plan.name(), whole(plan.simulated().costs().mean())));
        lines.addAll(recommendation.get().reasons());
        lines.addAll(result.caveats(plan));
        Saving.againstBaselines(result, plan).forEach(saving -> lines.add(describe(saving)));
        return lines;
    }

    private static String describe(Saving saving) {
        String interval = saving.hasInterval()
                ? " (95%% interval %s to %s)".formatted(whole(saving.low()), whole(saving.high()))
                : "";
        return "Saving against %s: %s%s.".formatted(saving.against().name(), whole(saving.mean()), interval);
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

    private static Column simulated(String heading, Function<PlanForecast, String> cell) {
        return new Column(heading, plan -> plan.forecast() == null ? "" : cell.apply(plan.forecast()));
    }

    private static String proof(FrontierPlan plan) {
        if (plan.proven()) {
            return "yes";
        }
        return plan.gap() > 0 && Double.isFinite(plan.gap()) ? "gap " + percent(plan.gap()) : "no";
    }

    private static String whole(double value) {
        return Double.isNaN(value) ? "" : Long.toString(Math.round(value));
    }

    private static String percent(double share) {
        return Double.isNaN(share) ? "" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
