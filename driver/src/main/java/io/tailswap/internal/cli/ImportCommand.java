package io.tailswap.internal.cli;

import io.tailswap.internal.data.imports.ImportLog;
import io.tailswap.internal.data.imports.Imported;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The parent of the import commands, which has one subcommand for each format. */
@Command(
        name = "import",
        description = "Turn a schedule in another format into a scenario.",
        synopsisSubcommandLabel = "FORMAT",
        commandListHeading = "Formats:%n",
        subcommands = {ImportBtsCommand.class, ImportRoadefCommand.class, ImportSsimCommand.class},
        footer = {
            "",
            "Examples:",
            "  tailswap import roadef examples/imports/roadef --out out/roadef",
            "  tailswap import ssim --help"
        })
final class ImportCommand {
    private ImportCommand() {}

    /** Writes an import to a folder claimed for {@link Imported#fileNames}, and prints a summary. */
    static int publish(Imported imported, OutputFolder folder, CommandSpec command) throws IOException {
        folder.write(imported::writeTo);
        Scenario scenario = imported.scenario();
        PrintWriter out = command.commandLine().getOut();
        out.println("Wrote %s to %s: %s aircraft, %s flights, %s airports."
                .formatted(
                        scenario.name(),
                        folder.path(),
                        scenario.fleet().size(),
                        scenario.flights().size(),
                        scenario.airports().size()));
        printLogSummary(imported.log(), ImportLog.FILE, out);
        return ExitStatus.DONE;
    }

    static void printLogSummary(ImportLog log, String file, PrintWriter out) {
        List<String> summary = log.summary();
        if (!summary.isEmpty()) {
            out.println(file + " lists what was left out or changed:");
            summary.forEach(out::println);
        }
    }
}
