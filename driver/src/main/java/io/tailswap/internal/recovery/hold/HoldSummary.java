package io.tailswap.internal.recovery.hold;

import io.tailswap.internal.improvement.holds.GoalStatus;
import io.tailswap.internal.improvement.holds.Reduction;
import io.tailswap.internal.maths.search.StopReason;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Describes a result in words, for both the terminal and the report. */
public record HoldSummary(HoldResult result) {
    private static final String ROW = "%-20s %10s %10s %10s %8s";

    /** The table of measures, and then every sentence. */
    public List<String> lines() {
        List<String> lines =
                new ArrayList<>(List.of(ROW.formatted("mean of a day", "before", "after", "change", "+/-")));
        for (HoldComparison row : result.comparisons()) {
            lines.add(ROW.formatted(
                    (row.measure().isPartOfGateDelay() ? "  " : "")
                            + row.measure().label(),
                    Math.round(row.before().mean()),
                    Math.round(row.after().mean()),
                    Math.round(row.change().mean()),
                    Math.round(row.change().halfWidth())));
        }
        lines.addAll(List.of("", "Delays are minutes. Cost is the scenario's, which puts no price on fuel.", ""));
        lines.add(headline());
        lines.addAll(details());
        lines.addAll(cautions());
        return lines;
    }

    /** Whether the goal was met or, without a goal, a general statement. */
    String headline() {
        return result.verdict()
                .map(verdict -> "Goal of %s%% less air delay: %s."
                        .formatted(percentage(result.settings().goal().orElseThrow()), verdict.label()))
                .orElse(result.flights().isEmpty() ? "No holds were found that pay." : "No goal was set on air delay.");
    }

    List<String> details() {
        IntSummaryStatistics holds =
                result.flights().stream().mapToInt(HeldFlight::hold).summaryStatistics();
        if (holds.getCount() == 0) {
            return List.of("Plan %s stays as it is.".formatted(result.unheld().name()));
        }
        return List.of(
                change(HoldMeasure.AIR_DELAY),
                change(HoldMeasure.WEIGHTED_DELAY),
                "Plan %s holds %s of the %s open flights, for %s min in all and %s min at most."
                        .formatted(
                                result.held().name(),
                                holds.getCount(),
                                result.schedule().openFlights().size(),
                                holds.getSum(),
                                holds.getMax()));
    }

    List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        if (result.search().stopReason() == StopReason.BUDGET) {
            cautions.add("The budget cut the search short. Raise --budget.");
        }
        result.verdict().flatMap(this::advice).ifPresent(cautions::add);
        if (result.compare(HoldMeasure.WEIGHTED_DELAY).reduction().high() < 0) {
            cautions.add("By your weights, these holds cost more than they save.");
        }
        return cautions;
    }

    /** A share as the user would write it before a per cent sign. */
    static String percentage(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString();
    }

    private Optional<String> advice(GoalStatus verdict) {
        if (result.compare(HoldMeasure.AIR_DELAY).before().mean() == 0) {
            return Optional.of("The day has no air delay to reduce.");
        }
        return switch (verdict) {
            case MET -> Optional.empty();
            case TOO_CLOSE -> Optional.of("The interval holds the goal. More --replications would narrow it.");
            case NOT_MET -> Optional.of("The search came no nearer. A larger --max-hold or --budget may help.");
        };
    }

    private String change(HoldMeasure measure) {
        HoldComparison comparison = result.compare(measure);
        if (comparison.before().mean() == 0) {
            return "%s was 0, and is now %s."
                    .formatted(measure.label(), Math.round(comparison.after().mean()));
        }
        Reduction reduction = comparison.reduction();
        double size = 100 * Math.abs(reduction.share());
        return String.format(
                Locale.ROOT,
                "%s %s by %.1f%% (95%% interval %.1f%% to %.1f%%).",
                measure.label(),
                reduction.share() < 0 ? "rises" : "falls",
                size,
                size - 100 * reduction.halfWidth(),
                size + 100 * reduction.halfWidth());
    }
}
