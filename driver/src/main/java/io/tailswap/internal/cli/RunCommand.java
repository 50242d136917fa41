package io.tailswap.internal.cli;

import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.recovery.day.FinishedRun;
import io.tailswap.internal.recovery.day.Job;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.day.LoadedPlans;
import io.tailswap.internal.recovery.day.OpenDay;
import io.tailswap.internal.recovery.day.RunControl;
import io.tailswap.internal.recovery.results.ResultFiles;
import io.tailswap.internal.recovery.run.Stop;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that opens a day, runs one {@link Job} on it, writes the results and prints a table of the plans. */
abstract class RunCommand implements Callable<Integer> {
    private final Job job;

    @Mixin
    private OutputOptions output;

    @Mixin
    private RunOptions options;

    @Spec
    private CommandSpec command;

    RunCommand(Job job) {
        this.job = job;
    }

    /** Reads the plans that the user gave. A command with no {@code --plans} has none. */
    LoadedPlans readPlans(LoadedDay day) {
        return LoadedPlans.NONE;
    }

    @Override
    public Integer call() throws IOException {
        options.check();
        OutputFolder folder = output.claim(ResultFiles.NAMES);
        Timings timings = new Timings();
        Stop stop = new Stop();
        try (SignalCatcher signals = new SignalCatcher(() -> interrupt(stop))) {
            signals.listen();
            Runnable endOfReading = timings.start(Phase.READ);
            try (OpenDay day = open(timings)) {
                LoadedPlans plans = readPlans(day.input());
                endOfReading.run();
                publish(run(day, plans, stop, timings), folder);
            }
        }
        return ExitStatus.DONE;
    }

    private OpenDay open(Timings timings) {
        return job.simulates()
                ? OpenDay.open(options.master(), timings, options::readScenario)
                : OpenDay.withoutSpark(options::readScenario);
    }

    private FinishedRun run(OpenDay day, LoadedPlans plans, Stop stop, Timings timings) {
        Warnings.printFirst(err(), day.input().warnings(plans));
        try (ProgressDisplay progress = ProgressDisplay.on(err())) {
            return day.run(job, options.settings(job.phases()), plans, new RunControl(progress, stop, timings));
        }
    }

    private void publish(FinishedRun run, OutputFolder folder) throws IOException {
        Warnings.printFirst(err(), run.result().warnings());
        run.writeTo(folder);
        PrintWriter out = command.commandLine().getOut();
        PlanTable.lines(run.schedule(), run.result()).forEach(out::println);
        out.println("Results are in " + folder.path());
    }

    private void interrupt(Stop stop) {
        stop.request();
        err().println("Finishing with what has been found. Interrupt again to abort.");
    }

    private PrintWriter err() {
        return command.commandLine().getErr();
    }
}
