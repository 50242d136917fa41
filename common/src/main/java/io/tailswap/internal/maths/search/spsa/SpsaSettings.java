package io.tailswap.internal.maths.search.spsa;

import io.tailswap.internal.maths.search.Setting;
import io.tailswap.internal.maths.search.Settings;
import java.util.List;
import java.util.Map;

/** The settings of SPSA. Steps and perturbations are in the units of the variables. */
public final class SpsaSettings {
    static final Setting ITERATIONS = Setting.count("iterations", 30, 1, 100_000, "Most steps taken");
    static final Setting LEAST_REPLICATIONS =
            Setting.count("least_replications", 2, 1, 100_000, "Fewest replications at a perturbed point");
    static final Setting FIRST_STEP =
            Setting.real("first_step", 16, 0.000001, 1e6, "Move of a variable with a steady slope at first, a₀");
    static final Setting LAST_STEP = Setting.real("last_step", 1, 0.000001, 1e6, "The same in the last iteration");
    static final Setting FIRST_PERTURBATION =
            Setting.real("first_perturbation", 24, 0.000001, 1e6, "Distance to either side at first, c₀");
    static final Setting LAST_PERTURBATION =
            Setting.real("last_perturbation", 1, 0.000001, 1e6, "The same in the last iteration");
    static final Setting MEMORY =
            Setting.real("memory", 0.7, 0, 0.999, "Weight of earlier iterations in the usual size of a slope");
    static final Setting SELECTION_SHARE =
            Setting.real("selection_share", 0.1, 0.01, 0.5, "Share of the budget for choosing among the iterates");
    public static final Setting PENALTY_EXPONENT =
            Setting.real("penalty_exponent", 1.5, 1, 2, "Power of a constraint's excess in the penalty, β");
    static final Setting PENALTY_GROWTH =
            Setting.real("penalty_growth", 1.3, 1, 10, "Factor on the penalty's weight while its constraint is broken");

    public static final List<Setting> ALL = List.of(
            ITERATIONS,
            LEAST_REPLICATIONS,
            FIRST_STEP,
            LAST_STEP,
            FIRST_PERTURBATION,
            LAST_PERTURBATION,
            MEMORY,
            SELECTION_SHARE,
            PENALTY_EXPONENT,
            PENALTY_GROWTH);

    private SpsaSettings() {}

    static Settings of(Map<String, String> given) {
        Settings settings = new Settings(Spsa.NAME, ALL, given);
        settings.requireOrdered(LAST_STEP, FIRST_STEP);
        settings.requireOrdered(LAST_PERTURBATION, FIRST_PERTURBATION);
        return settings;
    }
}
