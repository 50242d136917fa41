package io.tailswap.internal.cli;

import io.tailswap.internal.data.imports.Imported;
import io.tailswap.internal.data.imports.ssim.AddedTraffic;
import io.tailswap.internal.data.imports.ssim.SsimImport;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.OutputFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a day of an SSIM schedule as a scenario, or adds it to one as traffic. */
@Command(
        name = "ssim",
        description = "One day of an IATA SSIM chapter 7 schedule, as a scenario or as traffic.",
        footer = {
            "",
            "Examples:",
            "  tailswap import ssim examples/imports/ts.ssim --date 2026-05-04 --out out/ts",
            "  tailswap import ssim examples/imports/zz.ssim --date 2026-05-04 \\",
            "      --as-traffic --out out/ts"
        })
final class ImportSsimCommand implements Callable<Integer> {
    private static final int USUAL_TURN = 25;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "The schedule, in UTC or local time.")
    private Location file;

    @Mixin
    private ImportDayOptions day;

    @Option(
            names = "--carrier",
            paramLabel = "XX",
            description = "The airline to import, if the file has several. The others become traffic.")
    private @Nullable String carrier;

    @Option(
            names = "--as-traffic",
            description = "Add the movements, or only those of --carrier, to a scenario as other airlines' traffic.")
    private boolean asTraffic;

    @Option(
            names = "--scenario",
            paramLabel = "DIR",
            description = "The scenario that --as-traffic copies and adds to (default: the one in --out, in place).")
    private @Nullable Location scenario;

    @Mixin
    private OutputOptions output;

    @Override
    public Integer call() throws IOException {
        int minTurn = Objects.requireNonNullElse(day.minTurn(), USUAL_TURN);
        if (asTraffic) {
            return scenario == null ? addInPlace() : addToCopy(scenario);
        }
        if (scenario != null) {
            throw usageError("--scenario names the scenario to add traffic to. Add --as-traffic, or leave it out.");
        }
        OutputFolder folder = output.claim(Imported.fileNames());
        return ImportCommand.publish(
                file.read(path -> SsimImport.read(path, day.date(), carrier, minTurn)), folder, command);
    }

    private int addToCopy(Location original) throws IOException {
        OutputFolder folder = output.claim(AddedTraffic.fileNames());
        return add(original.read(AddedTraffic::new), folder);
    }

    private int addInPlace() throws IOException {
        Location home = output.folder();
        if (!home.isFolder() || home.names().isEmpty()) {
            throw usageError(home + " holds no scenario to add traffic to. Name one with --scenario.");
        }
        AddedTraffic traffic = home.read(AddedTraffic::new);
        if (!traffic.canReplaceTraffic()) {
            throw usageError(
                    "The traffic of %s is not in a traffic.csv that can be rewritten without loss.".formatted(home)
                            + " Give that folder as --scenario, and another as --out.");
        }
        return add(traffic, output.claimToUpdate(AddedTraffic.CHANGED_FILES));
    }

    private int add(AddedTraffic traffic, OutputFolder folder) throws IOException {
        int added = file.read(path -> traffic.add(path, day.date(), carrier));
        folder.write(traffic::writeTo);
        PrintWriter out = command.commandLine().getOut();
        out.println("Added %s movements to the traffic of %s.".formatted(added, folder.path()));
        ImportCommand.printLogSummary(traffic.log(), AddedTraffic.LOG, out);
        return ExitStatus.DONE;
    }

    private ParameterException usageError(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
