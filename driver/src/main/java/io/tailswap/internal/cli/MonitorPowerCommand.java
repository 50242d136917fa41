package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.recovery.run.Pipeline;
import io.tailswap.internal.recovery.run.Progress;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.recovery.run.Stop;
import io.tailswap.internal.studies.monitor.CalibrationView;
import io.tailswap.internal.studies.monitor.power.PerturbedModel;
import io.tailswap.internal.studies.monitor.power.PowerResult;
import io.tailswap.internal.studies.monitor.power.PowerStudy;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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

    /** Keeps the outcomes of a world, and a sequence's tests, well within memory. */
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

    @Option(names = "--plans", paramLabel = "FILE", description = "Start the searches from a plan in this file.")
    private @Nullable Location plansFile;

    @Option(
            names = "--plan",
            paramLabel = "NAME",
            description = "Which plan, or a baseline (the file's only one, or else the integer program's cheapest).")
    private @Nullable String planName;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException {
        check();
        OutputFolder folder = output.claim(PowerResult.FILES);
        Timings timings = new Timings();
        PrintWriter err = command.commandLine().getErr();
        try (Cluster cluster = Cluster.start(options.master(), timings.start(Phase.CLUSTER_START))) {
            Input input = timings.time(Phase.READ, () -> Input.read(options, plansFile));
            List<String> warnings = new ArrayList<>(input.warnings());
            NamedPlan start;
            PowerResult result;
            try (ProgressDisplay progress = ProgressDisplay.on(err)) {
                start = isPlanGiven() ? given(input, warnings) : cheapest(input, timings, progress, warnings);
                result = new PowerStudy(input.schedule(), options.simulationOptions(), decisions, repetitions)
                        .run(start, cluster, timings, progress);
            }
            RunCommand.warn(err, warnings);
            result.writeTo(
                    folder,
                    new Provenance("monitor power", options.seed(), inForce(start), input.checksums(), warnings),
                    timings);
            PrintWriter out = command.commandLine().getOut();
            result.lines().forEach(out::println);
            out.println("Results are in " + folder.path());
            return ExitStatus.DONE;
        }
    }

    private void check() {
        options.check();
        int replications = options.simulationOptions().replications();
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

    private boolean isPlanGiven() {
        return plansFile != null || planName != null;
    }

    private NamedPlan given(Input input, List<String> warnings) {
        PlanChoice choice = new PlanChoice(command, input, plansFile);
        return choice.vetted(choice.named(planName), warnings);
    }

    private NamedPlan cheapest(Input input, Timings timings, Progress progress, List<String> warnings) {
        PlannerSettings settings = options.plannerSettings(Set.of());
        RunResult found = new Pipeline(PerturbedModel.MODEL.applyTo(input.schedule()), timings, progress, new Stop())
                .plan(settings.withLimits(settings.timeLimit(), 1));
        warnings.addAll(found.warnings());
        return found.plans().stream()
                .filter(plan -> !plan.isBaseline())
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        command.commandLine(), "No plan was found in time. Raise --time-limit, or give --plans."))
                .named();
    }

    private Map<String, Object> inForce(NamedPlan start) {
        Map<String, Object> settings = options.inForce(
                isPlanGiven()
                        ? Set.of(Phase.IMPROVE, Phase.EVALUATE)
                        : Set.of(Phase.PLAN, Phase.IMPROVE, Phase.EVALUATE));
        settings.keySet().removeAll(Set.of("max_plans", "confidence", "indifference"));
        Optional.ofNullable(plansFile).ifPresent(file -> settings.put("plans", file.toString()));
        settings.put("plan", start.name());
        settings.put("decisions", decisions);
        settings.put("repetitions", repetitions);
        return settings;
    }
}
