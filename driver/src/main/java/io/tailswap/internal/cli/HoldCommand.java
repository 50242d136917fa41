package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.improvement.holds.HoldSettings;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.day.LoadedPlans;
import io.tailswap.internal.recovery.day.OpenDay;
import io.tailswap.internal.recovery.hold.HoldFiles;
import io.tailswap.internal.recovery.hold.HoldResult;
import io.tailswap.internal.recovery.hold.HoldRun;
import io.tailswap.internal.recovery.hold.HoldSummary;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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

    @Mixin
    private OutputOptions output;

    @Mixin
    private PlanChoice planChoice;

    @Mixin
    private HoldOptions options;

    @Mixin
    private MasterOption master;

    @Mixin
    private ScenarioOptions scenario;

    @Override
    public Integer call() throws IOException {
        HoldSettings settings = options.settings();
        Master chosenMaster = master.value();
        OutputFolder folder = output.claim(HoldFiles.NAMES);
        Timings timings = new Timings();
        PrintWriter err = command.commandLine().getErr();
        Runnable endOfReading = timings.start(Phase.READ);
        try (OpenDay day = OpenDay.open(chosenMaster, timings, scenario::read);
                Cluster cluster = day.shareCluster()) {
            LoadedDay input = day.input();
            LoadedPlans plans = planChoice.readFor(input);
            endOfReading.run();
            PlanChoice.Chosen chosen = planChoice.choose(input.schedule(), plans);
            Provenance provenance =
                    input.provenance(command.name(), settings.seed(), inForce(chosen), plans, chosen.warnings());
            Warnings.printFirst(err, provenance.warnings());
            HoldResult result;
            try (ProgressDisplay progress = ProgressDisplay.on(err)) {
                result = new HoldRun(input.schedule(), settings, options.replications(), timings, progress)
                        .hold(chosen.plan(), cluster);
            }
            HoldFiles.write(folder, result, provenance, timings);
            PrintWriter out = command.commandLine().getOut();
            new HoldSummary(result).lines().forEach(out::println);
            out.println("Results are in " + folder.path());
            return ExitStatus.DONE;
        }
    }

    private Map<String, Object> inForce(PlanChoice.Chosen chosen) {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("plan", chosen.givenName());
        settings.putAll(options.inForce());
        settings.put("master", master.value().urlInUse());
        return settings;
    }
}
