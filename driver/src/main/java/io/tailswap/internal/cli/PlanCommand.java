package io.tailswap.internal.cli;

import io.tailswap.internal.recovery.day.Job;
import picocli.CommandLine.Command;

@Command(
        name = "plan",
        description = "Find plans with the integer program alone.",
        footer = {
            "",
            "Examples:",
            "  tailswap plan examples/tiny --out out/plan",
            "  tailswap plan examples/tiny --max-plans 1 --time-limit 10 --out out/cheapest"
        })
final class PlanCommand extends RunCommand {
    PlanCommand() {
        super(Job.PLAN);
    }
}
