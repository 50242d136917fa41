package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.run.RunSettings;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The scenario and the options that its commands share. Each command accepts and checks them all, so that a script can
 * pass one set to any of them.
 */
final class RunOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Mixin
    private ScenarioOptions scenario;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "The time limit of the integer program (${DEFAULT-VALUE}).")
    private BigDecimal timeLimit =
            BigDecimal.valueOf(PlannerSettings.DEFAULTS.timeLimit().toSeconds());

    @Option(
            names = "--max-plans",
            paramLabel = "N",
            description =
                    "The most plans to find (" + RunSettings.PLANS_TO_RECOVER + " for recover, or else no limit).")
    private @Nullable Integer maxPlans;

    @Option(
            names = "--tolerance",
            paramLabel = "PERCENT",
            description = "Stop proving a plan once its gap is this small (${DEFAULT-VALUE}).")
    private BigDecimal tolerance = BigDecimal.ZERO;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "How to solve the integer program: fast or direct (fast).")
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

    @Mixin
    private SeedOption seed;

    @Mixin
    private MasterOption master;

    /** Throws a usage error for any bad value. Call this before work starts. */
    void check() {
        settings(Set.of());
        master();
    }

    ScenarioOptions scenario() {
        return scenario;
    }

    LoadedDay readScenario() {
        return scenario.read();
    }

    /** For a command whose tasks are whole days. */
    Master masterOfManyDays() {
        return master.value();
    }

    Master master() {
        return master.valueForOneDay();
    }

    /** The settings for a command that has these phases. The default number of plans depends on them. */
    RunSettings settings(Set<Phase> phases) {
        return new RunSettings(plannerSettings(phases), simulation.with(seed.value()));
    }

    private PlannerSettings plannerSettings(Set<Phase> phases) {
        OptionChecks.require(command, timeLimit.signum() > 0, "--time-limit", timeLimit, "more than 0");
        OptionChecks.require(command, maxPlans == null || maxPlans > 0, "--max-plans", maxPlans, "at least 1");
        OptionChecks.require(
                command,
                tolerance.signum() >= 0 && tolerance.doubleValue() < 100,
                "--tolerance",
                tolerance,
                "at least 0 and below 100");
        Duration limit = Duration.ofMillis(
                (long) Math.ceil(1000 * Math.min(timeLimit.doubleValue(), RunSettings.LONGEST_TIME_LIMIT)));
        int mostPlans = Objects.requireNonNullElse(
                maxPlans, phases.contains(Phase.IMPROVE) ? RunSettings.PLANS_TO_RECOVER : Integer.MAX_VALUE);
        return new PlannerSettings(
                method, solver, frontier, reduce, limit, mostPlans, tolerance.doubleValue() / 100, seed.value());
    }
}
