package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.recovery.day.Job;
import io.tailswap.internal.recovery.day.LoadedPlans;
import io.tailswap.internal.recovery.day.OpenDay;
import io.tailswap.internal.recovery.run.Pipeline;
import io.tailswap.internal.recovery.run.Progress;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.recovery.run.SimulationOptions;
import io.tailswap.internal.recovery.run.Stop;
import io.tailswap.internal.studies.monitor.CalibrationView;
import io.tailswap.internal.studies.monitor.power.PerturbedModel;
import io.tailswap.internal.studies.monitor.power.PowerResult;
import io.tailswap.internal.studies.monitor.power.PowerStudy;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "power",
        description = "Measure how often the tests notice that runways differ from the model's.",
        footer = {"", "Examples:", MonitorPowerCommand.EXAMPLE})
final class MonitorPowerCommand implements Callable<Integer> {
    static final String EXAMPLE = "  tailswap monitor power examples/tiny --decisions 5 --budget 0 --out out/power";

    /** The limit on decisions times repetitions, which keeps the study well within memory. */
    private static final int MOST_OUTCOMES = 1_000_000;

    @Spec
    private CommandSpec command;

    @Mixin
    private OutputOptions output;

    @Option(
            names = "--decisions",
            paramLabel = "J",
            description = "The outcomes in a tested sequence (${DEFAULT-VALUE}).")
    private int decisions = CalibrationView.USUAL_SIZE;

    @Option(names = "--repetitions", paramLabel = "M", description = "The sequences in each world (${DEFAULT-VALUE}).")
    private int repetitions = 100;

    @Mixin
    private PlanChoice planChoice;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException {
        check();
        OutputFolder folder = output.claim(PowerResult.FILES);
        Timings timings = new Timings();
        PrintWriter err = command.commandLine().getErr();
        SimulationOptions simulation = options.settings(Set.of()).simulation();
        Runnable endOfReading = timings.start(Phase.READ);
        try (OpenDay day = OpenDay.open(options.master(), timings, options::readScenario);
                Cluster cluster = day.shareCluster()) {
            Schedule schedule = day.input().schedule();
            LoadedPlans plans = planChoice.readFor(day.input());
            endOfReading.run();
            PlanChoice.Chosen start;
            PowerResult result;
            try (ProgressDisplay progress = ProgressDisplay.on(err)) {
                start = planChoice.isGiven()
                        ? planChoice.choose(schedule, plans)
                        : cheapest(schedule, timings, progress);
                result = new PowerStudy(schedule, simulation, decisions, repetitions)
                        .run(start.plan(), cluster, timings, progress);
            }
            Provenance provenance = day.input()
                    .provenance("monitor power", simulation.seed(), inForce(start.plan()), plans, start.warnings());
            Warnings.printFirst(err, provenance.warnings());
            result.writeTo(folder, provenance, timings);
            PrintWriter out = command.commandLine().getOut();
            result.lines().forEach(out::println);
            out.println("Results are in " + folder.path());
            return ExitStatus.DONE;
        }
    }

    private void check() {
        options.check();
        int replications = options.settings(Set.of()).simulation().replications();
        OptionChecks.require(command, replications > 1, "--replications", replications, "at least 2");
        OptionChecks.require(
                command,
                decisions > 0 && decisions <= MOST_OUTCOMES,
                "--decisions",
                decisions,
                "from 1 to " + MOST_OUTCOMES);
        int most = MOST_OUTCOMES / decisions;
        OptionChecks.require(
                command, repetitions > 0 && repetitions <= most, "--repetitions", repetitions, "from 1 to " + most);
    }

    private PlanChoice.Chosen cheapest(Schedule schedule, Timings timings, Progress progress) {
        PlannerSettings settings = options.settings(Set.of()).planner();
        RunResult found = new Pipeline(PerturbedModel.MODEL.applyTo(schedule), timings, progress, new Stop())
                .plan(settings.withLimits(settings.timeLimit(), 1));
        NamedPlan cheapest = found.plans().stream()
                .filter(plan -> !plan.isBaseline())
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        command.commandLine(), "No plan was found in time. Raise --time-limit, or give --plans."))
                .named();
        return new PlanChoice.Chosen(cheapest, cheapest.name(), found.warnings());
    }

    private Map<String, Object> inForce(NamedPlan start) {
        Set<Phase> phases = (planChoice.isGiven() ? Job.IMPROVE : Job.RECOVER).phases();
        Map<String, Object> settings = options.settings(phases).inForce(phases);
        settings.keySet().removeAll(Set.of("max_plans", "confidence", "indifference"));
        settings.put("master", options.master().urlInUse());
        settings.put("plan", start.name());
        settings.put("decisions", decisions);
        settings.put("repetitions", repetitions);
        return settings;
    }
}
