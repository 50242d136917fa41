package io.tailswap.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option {@code --reroute-effort}. */
final class RerouteEffortOption {
    static final String NAME = "--reroute-effort";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = NAME,
            paramLabel = "FACTOR",
            description = "The work of rerouting, as a multiple of the usual (1; a low budget lowers it).")
    private @Nullable Double effort;

    /** Null if it was not given. Throws a usage error if it is out of range. */
    @Nullable
    Double value() {
        OptionChecks.require(
                command, effort == null || (effort > 0 && effort <= 1000), NAME, effort, "above 0, and at most 1000");
        return effort;
    }
}
