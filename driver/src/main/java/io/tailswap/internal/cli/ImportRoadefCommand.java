package io.tailswap.internal.cli;

import io.tailswap.internal.data.imports.Imported;
import io.tailswap.internal.data.imports.roadef.RoadefImport;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.OutputFolder;
import java.io.IOException;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes an instance of the ROADEF challenge as a scenario. */
@Command(
        name = "roadef",
        description = "An instance of the ROADEF 2009 challenge, with its disruptions.",
        footer = {"", "Examples:", "  tailswap import roadef examples/imports/roadef --out out/roadef"})
final class ImportRoadefCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "The folder of the instance, which holds config.csv.")
    private Location instance;

    @Option(
            names = "--max-delay",
            paramLabel = "MINUTES",
            description =
                    "The longest planned delay (default: three hours more than the longest given delay, or none with --complete).")
    private @Nullable Integer maxDelay;

    @Option(
            names = "--complete",
            description = "Keep everything: passengers, buses, new flights and the challenge's costs.")
    private boolean complete;

    @Mixin
    private OutputOptions output;

    @Override
    public Integer call() throws IOException {
        if (maxDelay != null && (maxDelay < 0 || maxDelay > RoadefImport.LONGEST_DELAY)) {
            throw new ParameterException(
                    command.commandLine(),
                    "--max-delay is %s. Give a number from 0 to %s.".formatted(maxDelay, RoadefImport.LONGEST_DELAY));
        }
        if (output.folder().resolve("rotations.csv").exists()) {
            // An instance and a scenario both have a flights.csv, so --force would destroy the instance.
            throw new ParameterException(
                    command.commandLine(), output.folder() + " holds a ROADEF instance. Choose another --out.");
        }
        OutputFolder folder = output.claim(Imported.fileNames());
        OptionalInt longest = maxDelay == null ? OptionalInt.empty() : OptionalInt.of(maxDelay);
        return ImportCommand.publish(
                instance.read(path -> RoadefImport.read(path, longest, complete)), folder, command);
    }
}
