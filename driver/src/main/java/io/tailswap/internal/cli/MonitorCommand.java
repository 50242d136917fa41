package io.tailswap.internal.cli;

import picocli.CommandLine.Command;

/** Gathers the commands that hold forecasts against outcomes. */
@Command(
        name = "monitor",
        description = "Check, day after day, whether outcomes bear out the forecasts.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {MonitorRecordCommand.class, MonitorTestCommand.class, MonitorPowerCommand.class},
        footer = {
            "",
            "Examples:",
            "Forecast a day, log what it came to cost, and test the log:",
            "  tailswap recover examples/tiny --out out/mon",
            MonitorRecordCommand.EXAMPLE,
            MonitorTestCommand.EXAMPLE,
            "A small study of what the tests can detect:",
            MonitorPowerCommand.EXAMPLE
        })
final class MonitorCommand {
    private MonitorCommand() {}
}
