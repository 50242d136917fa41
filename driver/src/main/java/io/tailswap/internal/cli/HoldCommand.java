package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.improvement.holds.HoldSettings;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.recovery.hold.HoldFiles;
import io.tailswap.internal.recovery.hold.HoldResult;
import io.tailswap.internal.recovery.hold.HoldRun;
import io.tailswap.internal.recovery.hold.HoldSummary;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "hold",
        description = "Choose gate holds that trade minutes in the air for minutes at the gate.",
        footer = {
            "",
            "Examples:",
            "The holds that pay, by a quick search:",
            "  tailswap hold examples/four-airports --budget 8000 --out out/held"
        })
final class HoldCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "SCENARIO", description = "A folder with scenario.yaml and flights.csv.")
    private Location scenario;

    @Mixin
    private OutputOptions output;

    @Option(names = "--plans", paramLabel = "FILE", description = "Add the holds to a plan in this file.")
    private @Nullable Location plansFile;

    @Option(
            names = "--plan",
            paramLabel = "NAME",
            description = "Which plan, or controller (the file's only one, or else no-action).")
    private @Nullable String planName;

    @Mixin
    private HoldOptions options;

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "A Spark master, or none for a thread pool (local[*], or that of spark-submit).")
    private @Nullable String masterUrl;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Replace a key of scenario.yaml. Repeatable.")
    private List<String> overrides = new ArrayList<>();

    @Mixin
    private DisruptionOptions disruptions;

    @Override
    public Integer call() throws IOException {
        HoldSettings settings = options.settings();
        Master master = MasterOption.parse(masterUrl, command);
        OutputFolder folder = output.claim(HoldFiles.NAMES);
        Timings timings = new Timings();
        PrintWriter err = command.commandLine().getErr();
        try (Cluster cluster = Cluster.start(master, timings.start(Phase.CLUSTER_START))) {
            Input input = timings.time(Phase.READ, () -> Input.read(scenario, disruptions.with(overrides), plansFile));
            PlanChoice choice = new PlanChoice(command, input, plansFile);
            NamedPlan chosen = choice.named(planName);
            List<String> warnings = new ArrayList<>(input.warnings());
            NamedPlan unheld = choice.vetted(chosen, warnings);
            RunCommand.warn(err, warnings);
            HoldResult result;
            try (ProgressDisplay progress = ProgressDisplay.on(err)) {
                result = new HoldRun(input.schedule(), settings, options.replications(), timings, progress)
                        .hold(unheld, cluster);
            }
            Provenance provenance = new Provenance(
                    command.name(), settings.seed(), inForce(chosen, master), input.checksums(), warnings);
            HoldFiles.write(folder, result, provenance, timings);
            PrintWriter out = command.commandLine().getOut();
            new HoldSummary(result).lines().forEach(out::println);
            out.println("Results are in " + folder.path());
            return ExitStatus.DONE;
        }
    }

    private Map<String, Object> inForce(NamedPlan plan, Master master) {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("scenario", scenario.toString());
        settings.put("set", overrides);
        settings.putAll(disruptions.inForce());
        Optional.ofNullable(plansFile).ifPresent(file -> settings.put("plans", file.toString()));
        settings.put("plan", plan.name());
        settings.putAll(options.inForce());
        settings.put("master", master.url());
        return settings;
    }
}
