package io.tailswap.internal.cli;

import io.tailswap.internal.recovery.day.Job;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.day.LoadedPlans;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "recover",
        description = "Find plans, improve their delays and aircraft, and simulate what each is likely to cost.",
        footer = {
            "",
            "Examples:",
            "Recover a day, then open out/first/report.html:",
            "  tailswap recover examples/tiny --out out/first",
            "The same day, if delay were dearer:",
            "  tailswap recover examples/tiny --set costs.delay_minute=80 --out out/dearer"
        })
final class RecoverCommand extends RunCommand {
    @Mixin
    private PlansOption plans;

    RecoverCommand() {
        super(Job.RECOVER);
    }

    @Override
    LoadedPlans readPlans(LoadedDay day) {
        return plans.readFor(day);
    }
}
