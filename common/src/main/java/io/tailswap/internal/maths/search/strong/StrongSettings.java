package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.search.Setting;
import io.tailswap.internal.maths.search.Settings;
import java.util.List;

/**
 * The settings of STRONG. The defaults beside each are those of Rhodes-Leader 2020, table 5.1.1 and section 5.3, where it
 * gives one. Radii are in the units of the variables.
 */
public final class StrongSettings {
    static final Setting FIRST_RADIUS =
            Setting.real("first_radius", 15, 0.000001, 1e6, "Half-width of the first trust region, Δ₀");
    static final Setting QUADRATIC_RADIUS =
            Setting.real("quadratic_radius", 10, 0, 1e6, "Radius at or below which the model is quadratic");
    static final Setting LARGEST_RADIUS = Setting.real("largest_radius", 60, 0.000001, 1e6, "Cap on the radius, Δmax");
    static final Setting LEAST_RADIUS =
            Setting.real("least_radius", 0.01, 0.000001, 1e6, "Radius below which the search stops");
    static final Setting SHRINK = Setting.real("shrink", 0.9, 0.1, 0.99, "Factor on the radius after a poor step, γ₀");
    static final Setting GROW = Setting.real("grow", 1.11, 1, 10, "Factor on the radius after a good step, γ₁");
    static final Setting ACCEPT_RATIO =
            Setting.real("accept_ratio", 0.01, 0, 0.25, "Share of the predicted gain that a step must achieve, η₀");
    static final Setting GROW_RATIO =
            Setting.real("grow_ratio", 0.3, 0.25, 0.99, "Share of the predicted gain that makes a step good, η₁");
    static final Setting SIGNIFICANCE =
            Setting.real("significance", 0.25, 0.0001, 0.5, "First level of the sufficient-reduction test, α₀");
    static final Setting SIGNIFICANCE_DECAY =
            Setting.real("significance_decay", 0.98, 0.5, 1, "Factor on that level after each iteration");
    static final Setting TOLERANCE =
            Setting.real("tolerance", 0.001, 0, 1, "Criticality below which the search stops, ε");
    static final Setting LEAST_DESIGN =
            Setting.count("least_design_replications", 5, 2, 100_000, "Fewest replications at a design point");
    static final Setting MOST_DESIGN = Setting.count(
            "most_design_replications", 50, 2, 100_000, "Most replications at a design point, outside the inner loop");
    static final Setting LEAST_TEST = Setting.count(
            "least_test_replications", 20, 2, 100_000, "Fewest replications of each point in the acceptance tests");
    static final Setting NO_DELAY = Setting.count(
            "no_delay_replications",
            50,
            2,
            100_000,
            "Replications of each point in the last comparison, with the lower corner");
    static final Setting MAX_ITERATIONS =
            Setting.count("max_iterations", 1000, 1, 1_000_000, "Most models fitted, counting those of the inner loop");
    static final Setting MAX_TERMS =
            Setting.count("max_quadratic_terms", 250, 3, 2000, "Most terms in a quadratic model");
    static final Setting SLOPE_SIGNIFICANCE = Setting.real(
            "slope_significance", 0.3, 0.0001, 1, "Two-sided level at which a slope counts as other than 0");
    static final Setting INNER_GROWTH =
            Setting.real("inner_growth", 1.5, 1, 10, "Factor on the replications in each pass of the inner loop");

    /** The settings of {@code strong-published}. */
    public static final List<Setting> PUBLISHED = List.of(
            FIRST_RADIUS,
            QUADRATIC_RADIUS,
            LARGEST_RADIUS,
            LEAST_RADIUS,
            SHRINK,
            GROW,
            ACCEPT_RATIO,
            GROW_RATIO,
            SIGNIFICANCE,
            SIGNIFICANCE_DECAY,
            TOLERANCE,
            LEAST_DESIGN,
            MOST_DESIGN,
            LEAST_TEST,
            NO_DELAY,
            MAX_ITERATIONS,
            MAX_TERMS);

    /**
     * The settings of {@code strong}. The radius starts large, so that jumps in the cost do not trap the search. It
     * changes quickly, because there are few iterations.
     */
    public static final List<Setting> PAIRED = List.of(
            FIRST_RADIUS.withDefault(48),
            QUADRATIC_RADIUS.withDefault(40),
            LARGEST_RADIUS,
            LEAST_RADIUS.withDefault(1),
            SHRINK.withDefault(0.5),
            GROW.withDefault(1.25),
            ACCEPT_RATIO,
            GROW_RATIO,
            SIGNIFICANCE,
            SIGNIFICANCE_DECAY,
            TOLERANCE,
            LEAST_DESIGN.withDefault(4),
            MOST_DESIGN.withDefault(20),
            LEAST_TEST.withDefault(30),
            NO_DELAY,
            MAX_ITERATIONS.withDefault(16),
            SLOPE_SIGNIFICANCE,
            INNER_GROWTH);

    private StrongSettings() {}

    static void requireConsistent(Settings settings) {
        settings.requireOrdered(LEAST_RADIUS, FIRST_RADIUS);
        settings.requireOrdered(FIRST_RADIUS, LARGEST_RADIUS);
        settings.requireOrdered(LEAST_DESIGN, MOST_DESIGN);
    }
}
