package io.tailswap.internal.cli;

import picocli.CommandLine.Command;

/** The parent of the export commands, which has one subcommand for each format. */
@Command(
        name = "export",
        description = "Write a plan in another format.",
        synopsisSubcommandLabel = "FORMAT",
        commandListHeading = "Formats:%n",
        subcommands = ExportRoadefCommand.class,
        footer = {"", "Examples:", "  tailswap export roadef --help"})
final class ExportCommand {

    private ExportCommand() {}
}
