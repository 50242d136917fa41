package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Master;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option {@code --master}. */
final class MasterOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "A Spark master, or none for a thread pool (local[*], or that of spark-submit).")
    private @Nullable String url;

    /** Throws a usage error if the value is not a master. */
    Master value() {
        String given = url;
        return OptionChecks.parsed(command, "--master", () -> given == null ? Master.byDefault() : new Master(given));
    }
}
