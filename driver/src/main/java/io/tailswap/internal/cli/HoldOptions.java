package io.tailswap.internal.cli;

import io.tailswap.internal.improvement.holds.DelayWeights;
import io.tailswap.internal.improvement.holds.HoldSettings;
import io.tailswap.internal.maths.search.spsa.Spsa;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that set the goal of {@code hold} and the effort of its search. */
final class HoldOptions {
    private static final int LONGEST_HOLD = 1440;
    private static final BigDecimal GREATEST_WEIGHT = BigDecimal.valueOf(1_000_000);

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--reduce-air-delay",
            paramLabel = "PERCENT",
            description = "A goal: the least fall in mean air delay, such as 20%%.")
    private @Nullable String goal;

    @Option(names = "--max-hold", paramLabel = "MINUTES", description = "The longest hold (${DEFAULT-VALUE}).")
    private int maxHold = HoldSettings.MAX_HOLD;

    @Option(
            names = "--gate-weight",
            paramLabel = "W",
            description = "The weight of a minute late from the gate (${DEFAULT-VALUE}).")
    private BigDecimal gate = plain(DelayWeights.DEFAULTS.gate());

    @Option(
            names = "--ground-weight",
            paramLabel = "W",
            description = "The weight of a minute in a take-off queue (${DEFAULT-VALUE}).")
    private BigDecimal ground = plain(DelayWeights.DEFAULTS.ground());

    @Option(
            names = "--air-weight",
            paramLabel = "W",
            description = "The weight of a minute in a landing queue (${DEFAULT-VALUE}).")
    private BigDecimal air = plain(DelayWeights.DEFAULTS.air());

    @Mixin
    private SearchSetOption searchSettings;

    @Mixin
    private BudgetOption budget = new BudgetOption(HoldSettings.BUDGET);

    @Mixin
    private ReplicationsOption replications;

    @Mixin
    private SeedOption seed;

    /** Throws a usage error for any bad value. */
    HoldSettings settings() {
        OptionChecks.require(
                command, maxHold >= 1 && maxHold <= LONGEST_HOLD, "--max-hold", maxHold, "from 1 to " + LONGEST_HOLD);
        long searchBudget = budget.value().orElseThrow();
        replications.atLeastTwo();
        DelayWeights weights = new DelayWeights(
                weight("--gate-weight", gate), weight("--ground-weight", ground), weight("--air-weight", air));
        return new HoldSettings(weights, maxHold, goal(), search(), searchBudget, seed.value());
    }

    int replications() {
        return replications.atLeastTwo();
    }

    /** The values in force, as run.json records them. */
    Map<String, Object> inForce() {
        Map<String, Object> settings = new LinkedHashMap<>();
        if (goal != null) {
            settings.put("reduce_air_delay", goal);
        }
        settings.put("max_hold", maxHold);
        settings.put("gate_weight", gate);
        settings.put("ground_weight", ground);
        settings.put("air_weight", air);
        settings.put("search_settings", search().settings());
        settings.put("budget", budget.value().orElseThrow());
        settings.put("replications", replications());
        return settings;
    }

    /** The per cent sign is required, since 0.2 could mean either 20% or 0.2%. */
    private OptionalDouble goal() {
        if (goal == null) {
            return OptionalDouble.empty();
        }
        double share = goal.matches("\\d+(\\.\\d+)?%")
                ? new BigDecimal(goal.replace("%", "")).movePointLeft(2).doubleValue()
                : 0;
        OptionChecks.require(
                command,
                share > 0 && share <= 1,
                "--reduce-air-delay",
                goal,
                "above 0% and at most 100%, written as in 20%");
        return OptionalDouble.of(share);
    }

    private double weight(String option, BigDecimal value) {
        OptionChecks.require(
                command,
                value.signum() >= 0 && value.compareTo(GREATEST_WEIGHT) <= 0,
                option,
                value,
                "from 0 to " + GREATEST_WEIGHT);
        return value.doubleValue();
    }

    private Spsa search() {
        return OptionChecks.parsed(command, "--search-set", () -> new Spsa(searchSettings.values()));
    }

    private static BigDecimal plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros();
    }
}
