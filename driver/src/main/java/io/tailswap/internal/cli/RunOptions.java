package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.data.scenarios.Amendments;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.recovery.run.RunSettings;
import io.tailswap.internal.recovery.run.SimulationOptions;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * The scenario and the options that its commands share. Each command accepts and checks them all, so that a script can
 * pass one set to any of them.
 */
final class RunOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(paramLabel = "SCENARIO", description = "A folder with scenario.yaml and flights.csv.")
    private Location scenario;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Replace a key of scenario.yaml. Repeatable.")
    private List<String> overrides = new ArrayList<>();

    @Mixin
    private DisruptionOptions disruptions;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For the integer program (${DEFAULT-VALUE}).")
    private BigDecimal timeLimit =
            BigDecimal.valueOf(PlannerSettings.DEFAULTS.timeLimit().toSeconds());

    @Option(
            names = "--max-plans",
            paramLabel = "N",
            description =
                    "The most plans to find (" + RunSettings.PLANS_TO_RECOVER + " for recover, or else no limit).")
    private @Nullable Integer maxPlans;

    @Option(names = "--method", paramLabel = "NAME", description = "Of the integer program: fast or direct (fast).")
    private PlannerSettings.MethodName method = PlannerSettings.DEFAULTS.method();

    @Option(names = "--solver", paramLabel = "NAME", description = "One of auto, scip, highs, ojalgo (auto).")
    private PlannerSettings.SolverName solver = PlannerSettings.DEFAULTS.solver();

    @Option(
            names = "--frontier",
            paramLabel = "NAME",
            description = "Trade cost against exchanges, or with full against delay too (exchanges).")
    private PlannerSettings.Objectives frontier = PlannerSettings.DEFAULTS.frontier();

    @Option(
            names = "--reduce",
            description = "Plan only the aircraft that meet a disrupted one: quicker, but unproven.")
    private boolean reduce;

    @Mixin
    private SimulationChoices simulation;

    @Option(names = "--seed", paramLabel = "N", description = "Of all random numbers (${DEFAULT-VALUE}).")
    private long seed = PlannerSettings.DEFAULTS.seed();

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "A Spark master, or none for a thread pool (local[*], or that of spark-submit).")
    private @Nullable String master;

    /** Refuses any bad value before work starts. */
    void check() {
        plannerSettings(Set.of());
        simulationOptions();
        master();
    }

    Location scenario() {
        return scenario;
    }

    Amendments amendments() {
        return disruptions.with(overrides);
    }

    long seed() {
        return seed;
    }

    Master master() {
        return MasterOption.parse(master, command);
    }

    /** The settings of a command with these phases. */
    PlannerSettings plannerSettings(Set<Phase> phases) {
        OptionChecks.require(command, timeLimit.signum() > 0, "--time-limit", timeLimit, "more than 0");
        OptionChecks.require(command, maxPlans == null || maxPlans > 0, "--max-plans", maxPlans, "at least 1");
        Duration limit = Duration.ofMillis(
                (long) Math.ceil(1000 * Math.min(timeLimit.doubleValue(), RunSettings.LONGEST_TIME_LIMIT)));
        int mostPlans = Objects.requireNonNullElse(
                maxPlans, phases.contains(Phase.IMPROVE) ? RunSettings.PLANS_TO_RECOVER : Integer.MAX_VALUE);
        return new PlannerSettings(method, solver, frontier, reduce, limit, mostPlans, seed);
    }

    SimulationOptions simulationOptions() {
        return simulation.with(seed);
    }

    /** The values in force of the options that these phases use, as run.json records them. */
    Map<String, Object> inForce(Set<Phase> phases) {
        Map<String, Object> settings = new RunSettings(plannerSettings(phases), simulationOptions(), master())
                .inForce(scenario.toString(), overrides, phases);
        settings.putAll(disruptions.inForce());
        return settings;
    }
}
