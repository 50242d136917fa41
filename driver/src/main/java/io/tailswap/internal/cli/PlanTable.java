package io.tailswap.internal.cli;

import io.tailswap.internal.plan.Rule;
import io.tailswap.internal.recovery.Frontier;
import io.tailswap.internal.recovery.FrontierPlan;
import io.tailswap.internal.run.Forecast;
import io.tailswap.internal.run.PlanResult;
import io.tailswap.internal.run.RunResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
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
        if (result.plans().get(0).forecast() == null) {
            lines.add("cost holds if all goes as planned, which for no-action ignores the disruption.");
        } else {
            lines.add("cost holds if all goes as planned; mean and q95 are what the simulated days cost.");
            PlanResult best = Collections.min(result.plans(), Comparator.comparingDouble(PlanTable::mean));
            lines.add("Lowest mean: %s, at %s.".formatted(best.name(), whole(mean(best))));
        }
        result.plans().forEach(plan -> caveat(plan).ifPresent(lines::add));
        Frontier frontier = result.frontier();
        if (frontier != null && !frontier.complete()) {
            lines.add(
                    frontier.plans().isEmpty()
                            ? "No plan was found in the time that planning had."
                            : "The frontier is incomplete: more time for planning may find more or cheaper plans.");
        }
        return lines;
    }

    /** Such a plan can undercut a proven one, since these breaches have no price. */
    private static Optional<String> caveat(PlanResult plan) {
        return plan.named().waived().stream()
                .filter(Rule::essential)
                .map(Rule::label)
                .reduce((earlier, later) -> earlier + ", " + later)
                .map(rules -> "Plan %s breaks rules that its figures do not price: %s.".formatted(plan.name(), rules));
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

    private static Column simulated(String heading, Function<Forecast, String> cell) {
        return new Column(heading, plan -> plan.forecast() == null ? "" : cell.apply(plan.forecast()));
    }

    private static double mean(PlanResult plan) {
        return Objects.requireNonNull(plan.forecast()).costs().mean();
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
