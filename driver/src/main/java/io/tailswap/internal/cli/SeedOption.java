package io.tailswap.internal.cli;

import io.tailswap.internal.planner.PlannerSettings;
import picocli.CommandLine.Option;

/** The option {@code --seed}. */
final class SeedOption {
    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random numbers (${DEFAULT-VALUE}).")
    private long seed = PlannerSettings.DEFAULTS.seed();

    long value() {
        return seed;
    }
}
