package io.tailswap.internal.cli;

import io.tailswap.internal.recovery.day.Job;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.day.LoadedPlans;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "improve",
        description = "Search over the delays of given plans, then evaluate.",
        customSynopsis = "tailswap improve SCENARIO --plans=FILE --out=DIR [OPTIONS]",
        footer = {
            "",
            "Examples:",
            "Improve the plans that plan wrote:",
            "  tailswap improve examples/tiny --plans out/plan/plans.csv --out out/better"
        })
final class ImproveCommand extends RunCommand {
    @Mixin
    private PlansOption plans;

    @Spec
    private CommandSpec command;

    ImproveCommand() {
        super(Job.IMPROVE);
    }

    @Override
    public Integer call() throws IOException {
        if (!plans.isGiven()) {
            throw new ParameterException(command.commandLine(), "Missing required option: '--plans=FILE'");
        }
        return super.call();
    }

    @Override
    LoadedPlans readPlans(LoadedDay day) {
        return plans.readFor(day);
    }
}
