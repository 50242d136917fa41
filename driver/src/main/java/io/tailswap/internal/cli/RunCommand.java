package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.recovery.results.ResultFiles;
import io.tailswap.internal.recovery.run.Pipeline;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.recovery.run.Stop;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands that write results share: check the options, claim the folder, read, work, write and show. */
abstract class RunCommand implements Callable<Integer> {
    private static final int MOST_WARNINGS_SHOWN = 10;

    @Mixin
    private OutputOptions output;

    @Mixin
    RunOptions options;

    @Spec
    private CommandSpec command;

    /** Which of planning, improvement and evaluation the command does. */
    abstract Set<Phase> phases();

    /** The work itself. Only a command that evaluates may ask for the cluster. */
    abstract RunResult run(Pipeline pipeline, Input input, Supplier<Cluster> cluster);

    @Nullable
    Location plansFile() {
        return null;
    }

    @Override
    public final Integer call() throws IOException {
        options.check();
        OutputFolder folder = output.claim(ResultFiles.NAMES);
        Timings timings = new Timings();
        Stop stop = new Stop();
        try (Signals signals = new Signals(() -> interrupt(stop));
                Cluster cluster = phases().contains(Phase.EVALUATE) ? startCluster(timings) : null) {
            signals.listen();
            work(folder, timings, stop, () -> Objects.requireNonNull(cluster));
            return ExitStatus.DONE;
        }
    }

    private void interrupt(Stop stop) {
        stop.request();
        command.commandLine().getErr().println("Finishing with what has been found. Interrupt again to abort.");
    }

    private void work(OutputFolder folder, Timings timings, Stop stop, Supplier<Cluster> cluster) throws IOException {
        Input input = timings.time(Phase.READ, () -> Input.read(options, plansFile()));
        warn(input.warnings());
        RunResult result;
        try (ProgressDisplay progress = ProgressDisplay.on(command.commandLine().getErr())) {
            Pipeline pipeline = new Pipeline(input.schedule(), timings, progress, stop);
            result = run(pipeline, input, cluster);
        }
        warn(result.warnings());
        ResultFiles.write(folder, input.schedule(), result, provenance(input), timings);
        PrintWriter out = command.commandLine().getOut();
        PlanTable.lines(result).forEach(out::println);
        out.println("Results are in " + folder.path());
    }

    private Cluster startCluster(Timings timings) {
        return Cluster.start(options.master(), timings.start(Phase.CLUSTER_START));
    }

    private Provenance provenance(Input input) {
        Map<String, Object> settings = options.inForce(phases());
        Optional.ofNullable(plansFile()).ifPresent(file -> settings.put("plans", file.toString()));
        return new Provenance(command.name(), options.seed(), settings, input.checksums(), input.warnings());
    }

    private void warn(List<String> warnings) {
        warn(command.commandLine().getErr(), warnings);
    }

    static void warn(PrintWriter err, List<String> warnings) {
        warnings.stream().limit(MOST_WARNINGS_SHOWN).forEach(warning -> err.println("warning: " + warning));
        if (warnings.size() > MOST_WARNINGS_SHOWN) {
            err.println("warning: and " + (warnings.size() - MOST_WARNINGS_SHOWN) + " more, which run.json lists.");
        }
    }
}
