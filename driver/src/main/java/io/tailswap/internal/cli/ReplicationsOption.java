package io.tailswap.internal.cli;

import io.tailswap.internal.recovery.run.RunSettings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option {@code --replications}. */
final class ReplicationsOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--replications",
            paramLabel = "N",
            description = "Simulated days in the final evaluation (${DEFAULT-VALUE}).")
    private int replications = RunSettings.REPLICATIONS;

    /** Throws a usage error if the value is less than 1. */
    int atLeastOne() {
        OptionChecks.require(command, replications >= 1, "--replications", replications, "at least 1");
        return replications;
    }

    /** Throws a usage error if the value is less than 2, which a confidence interval needs. */
    int atLeastTwo() {
        OptionChecks.require(
                command, replications >= 2, "--replications", replications, "at least 2, to give an interval");
        return replications;
    }
}
