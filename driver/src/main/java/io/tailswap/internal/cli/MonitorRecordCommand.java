package io.tailswap.internal.cli;

import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.recovery.results.Measure;
import io.tailswap.internal.recovery.results.ReplicationsTable;
import io.tailswap.internal.studies.monitor.Outcome;
import io.tailswap.internal.studies.monitor.OutcomeRecorder;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "record",
        description = "Rank a day's outcome among a plan's simulated days, and log it.",
        footer = {"", "Examples:", MonitorRecordCommand.EXAMPLE})
final class MonitorRecordCommand implements Callable<Integer> {
    static final String EXAMPLE = "  tailswap monitor record --log out/log --run out/mon --plan 1 --observed 3400";

    @Spec
    private CommandSpec command;

    @Option(names = "--log", required = true, paramLabel = "FILE", description = "The CSV file to add to, or to start.")
    private Location log;

    @Option(
            names = "--run",
            required = true,
            paramLabel = "DIR",
            description = "The results of recover, improve or evaluate.")
    private Location run;

    @Option(names = "--plan", required = true, paramLabel = "NAME", description = "The plan that was flown.")
    private String plan;

    @Option(
            names = "--observed",
            required = true,
            paramLabel = "VALUE",
            description = "The actual cost or delay of the day.")
    private BigDecimal observed;

    @Option(
            names = "--measure",
            paramLabel = "NAME",
            description = "What was observed: cost, or delay for the total minutes of departure delay (cost).")
    private Measure measure = Measure.COST;

    @Mixin
    private SeedOption seed;

    @Override
    public Integer call() throws IOException {
        double value = observed.doubleValue();
        OptionChecks.require(
                command,
                value >= 0 && value <= ReplicationsTable.LARGEST,
                "--observed",
                observed,
                "from 0 to " + ValueType.digits(ReplicationsTable.LARGEST));
        if (!log.isLocal()) {
            throw new ParameterException(
                    command.commandLine(), "--log must be a local file, since writers take turns by locking it.");
        }
        OutcomeRecorder.Receipt receipt =
                new OutcomeRecorder(log.localCopy(), seed.value()).record(run, plan, measure, value);
        Warnings.printAll(command.commandLine().getErr(), receipt.warnings());
        Outcome outcome = receipt.outcome();
        command.commandLine()
                .getOut()
                .println(String.format(
                        Locale.ROOT,
                        "Entry %d of %s: a %s of %s is above %d and level with %d of %d simulated days, so u = %.4f.",
                        receipt.number(),
                        log,
                        measure.label(),
                        ValueType.digits(outcome.observed()),
                        receipt.rank().below(),
                        receipt.rank().tied(),
                        receipt.rank().size(),
                        outcome.rank()));
        return ExitStatus.DONE;
    }
}
