package io.tailswap.internal.cli;

import picocli.CommandLine.Command;

/** The parent of the commands that compare forecasts with outcomes. */
@Command(
        name = "monitor",
        description = "Check, day after day, whether outcomes bear out the forecasts.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {MonitorRecordCommand.class, MonitorTestCommand.class, MonitorPowerCommand.class},
        footer = {
            "",
            "Examples:",
            "Forecast a day, log what it really cost, and test the log:",
            "  tailswap recover examples/tiny --out out/mon",
            MonitorRecordCommand.EXAMPLE,
            MonitorTestCommand.EXAMPLE,
            "A small study of what the tests can detect:",
            MonitorPowerCommand.EXAMPLE
        })
final class MonitorCommand {
    private MonitorCommand() {}
}
