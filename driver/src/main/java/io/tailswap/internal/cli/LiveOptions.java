package io.tailswap.internal.cli;

import io.tailswap.internal.data.scenarios.GivenFile;
import io.tailswap.internal.data.scenarios.RebookingsTable;
import io.tailswap.internal.data.scenarios.Updates;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputLimit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say which plan is in force, and what has been flown. */
final class LiveOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--base",
            paramLabel = "FILE",
            description = "A plans.csv with the plan in force. Changes and exchanges count from it.")
    private @Nullable Location base;

    @Option(names = "--base-plan", paramLabel = "NAME", description = "Which plan of that file (its only one).")
    private @Nullable String basePlan;

    @Option(
            names = "--free",
            paramLabel = "FLIGHT",
            description = "Let a flight that the plan in force cancels be flown after all. Repeatable.")
    private List<String> freed = new ArrayList<>();

    @Option(
            names = "--reconsider",
            description = "Look for a cheaper plan even if the one in force can still be flown.")
    private boolean reconsiders;

    @Option(
            names = "--messages",
            paramLabel = "FILE",
            description = "MVT messages to apply before planning. Repeatable, from the oldest.")
    private List<Location> messages = new ArrayList<>();

    @Option(names = "--actuals", paramLabel = "FILE", description = "A table of actual and expected times. Repeatable.")
    private List<Location> actuals = new ArrayList<>();

    /** Reads the files. */
    Updates read() {
        return new Updates(
                readBase(),
                null,
                List.of(),
                messages.stream()
                        .map(file -> GivenFile.read(file, InputLimit.MESSAGE_BYTES))
                        .toList(),
                actuals.stream()
                        .map(file -> GivenFile.read(file, InputLimit.FILE_BYTES))
                        .toList(),
                Map.of(),
                Map.of());
    }

    private Updates.@Nullable Base readBase() {
        if (base == null) {
            if (basePlan != null || !freed.isEmpty() || reconsiders) {
                throw new ParameterException(
                        command.commandLine(),
                        "--base-plan, --free and --reconsider need --base. Give the plans.csv of the plan in force.");
            }
            return null;
        }
        GivenFile plans = GivenFile.read(base, InputLimit.FILE_BYTES);
        Location rebookings = base.sibling(RebookingsTable.FILE);
        try {
            return new Updates.Base(
                    plans,
                    basePlan,
                    rebookings.exists() ? GivenFile.read(rebookings, InputLimit.FILE_BYTES) : null,
                    List.copyOf(freed),
                    reconsiders);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
