package io.tailswap.internal.cli;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.recovery.results.Measure;
import io.tailswap.internal.studies.monitor.CalibrationReport;
import io.tailswap.internal.studies.monitor.CalibrationView;
import io.tailswap.internal.studies.monitor.Ranks;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "test",
        description = "Test whether the ranks of outcomes are uniform, as sound forecasts make them.",
        customSynopsis = "tailswap monitor test (--log=FILE | --values=FILE) --out=DIR [OPTIONS]",
        footer = {"", "Examples:", MonitorTestCommand.EXAMPLE})
final class MonitorTestCommand implements Callable<Integer> {
    static final String EXAMPLE = "  tailswap monitor test --log out/log --out out/trust";

    @Spec
    private CommandSpec command;

    @Option(names = "--log", paramLabel = "FILE", description = "A log that monitor record wrote.")
    private @Nullable Location log;

    @Option(names = "--values", paramLabel = "FILE", description = "Or any table with ranks from 0 to 1 in a column u.")
    private @Nullable Location values;

    @Mixin
    private OutputOptions output;

    @Option(
            names = "--measure",
            paramLabel = "NAME",
            description = "Which to test, if the log has both: cost or delay.")
    private @Nullable Measure measure;

    @Option(
            names = "--model-version",
            paramLabel = "N",
            description = "Of the simulation whose forecasts to test (the newest in the log).")
    private @Nullable Integer modelVersion;

    @Option(
            names = "--window",
            paramLabel = "N",
            description = "The outcomes in the rolling window (${DEFAULT-VALUE}).")
    private int window = CalibrationView.USUAL_SIZE;

    @Override
    public Integer call() throws IOException {
        OptionChecks.require(command, window > 0, "--window", window, "at least 1");
        Ranks ranks = ranks();
        OutputFolder folder = output.claim(CalibrationReport.FILES);
        Warnings.printAll(command.commandLine().getErr(), ranks.warnings());
        CalibrationReport assessment = new CalibrationReport(ranks, window);
        assessment.writeTo(folder);
        PrintWriter out = command.commandLine().getOut();
        assessment.lines().forEach(out::println);
        out.println("Results are in " + folder.path());
        return ExitStatus.DONE;
    }

    private Ranks ranks() {
        if (log != null && values == null) {
            return Ranks.inLog(log, measure, modelVersion);
        }
        if (log != null || values == null) {
            throw new ParameterException(command.commandLine(), "Give either --log or --values.");
        }
        if (measure != null || modelVersion != null) {
            throw new ParameterException(
                    command.commandLine(),
                    (measure != null ? "--measure" : "--model-version") + " applies only to --log.");
        }
        return Ranks.inTable(values);
    }
}
