package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.scenario.Bookings;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.recovery.day.Job;
import io.tailswap.internal.recovery.day.LoadedPlans;
import io.tailswap.internal.recovery.day.OpenDay;
import io.tailswap.internal.recovery.day.RunControl;
import io.tailswap.internal.recovery.run.Progress;
import io.tailswap.internal.recovery.run.Recommendation;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.recovery.run.RunSettings;
import io.tailswap.internal.recovery.run.Stop;
import io.tailswap.internal.studies.replay.ReplayFiles;
import io.tailswap.internal.studies.replay.ReplayResult;
import io.tailswap.internal.tasks.experiment.Day;
import io.tailswap.internal.tasks.replay.Replanner;
import io.tailswap.internal.tasks.replay.ReplayWork;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Flies sampled days with and without replanning. */
@Command(
        name = "replay",
        description = "Measure what replanning is worth: fly sampled days with and without it.",
        footer = {"", "Examples:", "  tailswap replay examples/tiny --days 20 --master none --out out/replay"})
final class ReplayCommand implements Callable<Integer> {
    private static final int MOST_DAYS = 100_000;
    private static final int LEAST_INTERVAL = 5;

    /** Of rerouting, as a multiple of the usual. A replay replans hundreds of times. */
    private static final double EFFORT = 0.1;

    /** A policy could avoid the surcharge on unplanned delay by announcing each delay late, so no plan aims at it or pays it. */
    private static final List<String> NO_SURCHARGE = List.of("costs.overrun_minute=0");

    @Spec
    private CommandSpec command;

    @Option(names = "--days", paramLabel = "N", description = "How many days to sample (${DEFAULT-VALUE}).")
    private int days = 50;

    @Option(
            names = "--interval",
            paramLabel = "MINUTES",
            description = "The time between two decisions (${DEFAULT-VALUE}).")
    private int interval = 60;

    @Option(
            names = "--replan-limit",
            paramLabel = "SECONDS",
            description = "The time limit of each later plan (${DEFAULT-VALUE}).")
    private int replanLimit = 5;

    @Mixin
    private PlanChoice choice;

    @Mixin
    private OutputOptions output;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException, InterruptedException {
        options.check();
        OptionChecks.require(command, days >= 2 && days <= MOST_DAYS, "--days", days, "from 2 to " + MOST_DAYS);
        OptionChecks.require(command, interval >= LEAST_INTERVAL, "--interval", interval, "at least " + LEAST_INTERVAL);
        OptionChecks.require(command, replanLimit > 0, "--replan-limit", replanLimit, "at least 1");
        OutputFolder folder = output.claim(ReplayFiles.NAMES);
        Timings timings = new Timings();
        RunSettings settings = options.settings(Job.RECOVER.phases());
        long seed = settings.simulation().seed();
        try (OpenDay open = OpenDay.open(
                        options.masterOfManyDays(),
                        timings,
                        () -> options.scenario().read(NO_SURCHARGE));
                Cluster cluster = open.shareCluster()) {
            Scenario given = open.input().schedule().scenario();
            if (given.inForce() != null) {
                throw new ParameterException(
                        command.commandLine(),
                        "replay starts from the published schedule. Give the plan as --plans, and leave out --base.");
            }
            LoadedPlans plans = choice.readFor(open.input());
            List<String> warnings = given.hasItineraries()
                    ? List.of("replay leaves out the itineraries, and costs passengers flight by flight")
                    : List.of();
            Warnings.printFirst(
                    command.commandLine().getErr(),
                    Stream.concat(open.input().warnings(plans).stream(), warnings.stream())
                            .toList());
            NamedPlan first = choice.isGiven()
                    ? choice.choose(open.input().schedule(), plans).plan()
                    : recommended(open, settings, timings);
            ReplayWork work = new ReplayWork(
                    new Day(
                            given.name(),
                            given.toBuilder().bookings(Bookings.NONE).build()),
                    first.plan().withRebookings(List.of()),
                    interval,
                    new Replanner(Duration.ofSeconds(replanLimit), EFFORT, seed),
                    seed);
            command.commandLine().getErr().println("Flying " + days + " days...");
            ReplayResult result = new ReplayResult(given.name(), first.name(), interval, outcomesOf(work, cluster));
            Map<String, Object> inForce = settings.inForce(Job.RECOVER.phases());
            inForce.putAll(Map.of(
                    "days", days, "interval", interval, "replan_limit", replanLimit, "first_plan", first.name()));
            ReplayFiles.write(
                    folder,
                    result,
                    open.input().provenance("replay", seed, new TreeMap<>(inForce), plans, warnings),
                    timings);
            print(result, folder);
        }
        return ExitStatus.DONE;
    }

    private NamedPlan recommended(OpenDay open, RunSettings settings, Timings timings) {
        command.commandLine().getErr().println("Finding the first plan...");
        RunResult result = open.run(
                        Job.RECOVER, settings, LoadedPlans.NONE, new RunControl(Progress.NONE, new Stop(), timings))
                .result();
        return result.recommendation()
                .map(Recommendation::plan)
                .orElse(result.plan(Baseline.CONTROLLER.label()))
                .named();
    }

    private List<ReplayWork.Outcomes> outcomesOf(ReplayWork work, Cluster cluster) throws InterruptedException {
        try {
            return cluster.start(work, IntStream.range(0, days).boxed().toList())
                    .get();
        } catch (ExecutionException failure) {
            throw new CompletionException(failure.getCause());
        }
    }

    private void print(ReplayResult result, OutputFolder folder) {
        PrintWriter out = command.commandLine().getOut();
        out.println("%-10s %10s %10s %8s %8s".formatted("policy", "mean", "saving", "+/-", "changes"));
        for (ReplayResult.Summary row : result.summaries()) {
            out.println(String.format(
                    Locale.ROOT,
                    "%-10s %10.0f %10.0f %8.0f %8.1f",
                    row.policy(),
                    row.cost(),
                    row.saving(),
                    row.halfWidth(),
                    row.changes()));
        }
        out.println("The first plan is %s. Savings are against flying it unchanged, on the same %s days."
                .formatted(result.plan(), days));
        out.println("Results are in " + folder.path());
    }
}
