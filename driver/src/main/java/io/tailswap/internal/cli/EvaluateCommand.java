package io.tailswap.internal.cli;

import io.tailswap.internal.recovery.day.Job;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.day.LoadedPlans;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "evaluate",
        description = "Simulate given plans beside no-action and controller.",
        footer = {
            "",
            "Examples:",
            "What the day costs with no action, and by rule of thumb:",
            "  tailswap evaluate examples/tiny --out out/baselines",
            "What the plans in a file cost:",
            "  tailswap evaluate examples/tiny --plans out/plan/plans.csv --out out/priced"
        })
final class EvaluateCommand extends RunCommand {
    @Mixin
    private PlansOption plans;

    EvaluateCommand() {
        super(Job.EVALUATE);
    }

    @Override
    LoadedPlans readPlans(LoadedDay day) {
        return plans.readFor(day);
    }
}
