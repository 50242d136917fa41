package io.tailswap.internal.maths.search.gp;

import io.tailswap.internal.maths.search.Setting;
import java.util.List;

/** The settings of the search, with the symbols of Amaran 2014. Radii are shares of each variable's range. */
public final class GpSettings {
    static final Setting FIRST_RADIUS =
            Setting.real("first_radius", 0.3, 0.000001, 10, "Radius of the first trust region, Δ0");
    static final Setting LARGEST_RADIUS = Setting.real("largest_radius", 0.5, 0.000001, 10, "Cap on the radius, Δmax");
    static final Setting SMALL_RADIUS =
            Setting.real("small_radius", 0.02, 0, 10, "Radius below which a failed step raises the replications, Δc");
    static final Setting LEAST_RADIUS =
            Setting.real("least_radius", 0.0005, 0.000001, 10, "Radius below which the search stops");
    static final Setting SHRINK =
            Setting.real("shrink", 0.6, 0.1, 0.99, "Factor on the radius after a failed step, λ0");
    static final Setting GROW = Setting.real("grow", 1.5, 1, 10, "Factor on the radius after a good step, λ1");
    static final Setting ACCEPT_RATIO =
            Setting.real("accept_ratio", 0.1, 0, 0.25, "Share of the predicted gain that a step must achieve, η0");
    static final Setting GROW_RATIO =
            Setting.real("grow_ratio", 0.5, 0.25, 0.99, "Share of the predicted gain that makes a step good, η1");
    static final Setting SIGNIFICANCE =
            Setting.real("significance", 0.4, 0.0001, 0.5, "First level of the significance test, a");
    static final Setting SIGNIFICANCE_DECAY =
            Setting.real("significance_decay", 0.95, 0.5, 1, "Factor on that level after each accepted step, b");
    static final Setting REACH =
            Setting.real("reach", 1.2, 1, 2, "Radii within which a visited point can stand for a direction, ψ0");
    static final Setting LEAST_REPLICATIONS =
            Setting.count("least_replications", 2, 2, 100_000, "Fewest replications at a point of the model, χ1");
    static final Setting GROWTH =
            Setting.real("growth", 1.5, 1.1, 10, "Factor on the replications when they are raised");
    static final Setting MAX_ITERATIONS = Setting.count("max_iterations", 45, 1, 10_000, "Most models fitted");
    static final Setting MAX_POINTS = Setting.count("max_points", 300, 4, 2000, "Most points in a model");

    public static final List<Setting> ALL = List.of(
            FIRST_RADIUS,
            LARGEST_RADIUS,
            SMALL_RADIUS,
            LEAST_RADIUS,
            SHRINK,
            GROW,
            ACCEPT_RATIO,
            GROW_RATIO,
            SIGNIFICANCE,
            SIGNIFICANCE_DECAY,
            REACH,
            LEAST_REPLICATIONS,
            GROWTH,
            MAX_ITERATIONS,
            MAX_POINTS);

    private GpSettings() {}
}
