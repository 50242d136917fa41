package io.tailswap.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that trade a benchmark's running time against its precision. Each table states the values used. */
final class BenchmarkOptions {
    @Option(
            names = "--direct-limit",
            paramLabel = "SECONDS",
            description = "first-plan: when to stop the direct method (${DEFAULT-VALUE}).")
    int directLimit = 360;

    @Option(
            names = "--direct-solver",
            paramLabel = "NAME",
            description = "first-plan: the direct method's solver (${DEFAULT-VALUE}).")
    String directSolver = "scip";

    @Option(
            names = "--small-direct-limit",
            paramLabel = "SECONDS",
            description = "small-frontiers: when to stop the direct method (${DEFAULT-VALUE}).")
    int smallDirectLimit = 60;

    @Option(
            names = "--aircraft",
            paramLabel = "N",
            description = "large-fleets: of the generated day (${DEFAULT-VALUE}).")
    int aircraft = 5000;

    @Option(names = "--replications", paramLabel = "N", description = "scaling: of the timed batch (${DEFAULT-VALUE}).")
    int replications = 100_000;

    @Option(names = "--runs", paramLabel = "N", description = "phases: on each master (${DEFAULT-VALUE}).")
    int runs = 1;

    @Option(
            names = "--macro-replications",
            paramLabel = "N",
            description = "executors: of the campaign (${DEFAULT-VALUE}).")
    int macroReplications = 64;

    @Option(
            names = "--campaign-aircraft",
            paramLabel = "N",
            description = "campaign-planning: of each generated day (${DEFAULT-VALUE}).")
    int campaignAircraft = 60;

    @Option(
            names = "--instances",
            split = ",",
            paramLabel = "NAME",
            description = "contest: which ROADEF instances (all).")
    List<String> instances = new ArrayList<>();

    @Option(
            names = "--contest-limit",
            paramLabel = "SECONDS",
            description = "contest: the time limit (${DEFAULT-VALUE}).")
    int contestLimit = 60;

    @Option(
            names = "--release",
            paramLabel = "DIR",
            description = "A checkout of an earlier release, in which ./tailswap has been run.")
    @Nullable
    Path release;
}
