package io.tailswap.internal.maths.search.area;

import io.tailswap.internal.maths.search.Setting;
import java.util.List;

/** The settings of AHA and COMPASS. */
public final class AreaSettings {
    static final Setting FIRST_REPLICATIONS =
            Setting.count("first_replications", 3, 2, 100_000, "Replications at each point in the first stage");
    static final Setting GROWTH = Setting.real("growth", 2.25, 1.1, 10, "Factor on the replications after each stage");
    static final Setting STAGE_ITERATIONS =
            Setting.count("stage_iterations", 20, 1, 1000, "Most iterations in a stage");
    static final Setting BATCHES =
            Setting.count("batches", 80, 1, 1_000_000, "Iterations over which the budget is spread");
    static final Setting LEAST_POINTS = Setting.count("least_points", 5, 1, 200, "Fewest points drawn in an iteration");
    static final Setting FURTHER_STEP =
            Setting.real("further_step", 0.3, 0, 0.99, "Chance that the walk to a new point takes another step");
    static final Setting TEST_REPLICATIONS = Setting.count(
            "least_test_replications",
            30,
            2,
            100_000,
            "Fewest replications of each point in the test of local optimality");
    static final Setting TOLERANCE = Setting.real(
            "tolerance", 0.001, 0, 1, "Share of the gain so far by which a neighbour may beat a local optimum");
    static final Setting SIGNIFICANCE =
            Setting.real("significance", 0.05, 0.0001, 0.5, "Level of the test of local optimality");

    public static final List<Setting> ALL = List.of(
            FIRST_REPLICATIONS,
            GROWTH,
            STAGE_ITERATIONS,
            BATCHES,
            LEAST_POINTS,
            FURTHER_STEP,
            TEST_REPLICATIONS,
            TOLERANCE,
            SIGNIFICANCE);

    private AreaSettings() {}
}
