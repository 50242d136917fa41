package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Master;
import java.util.function.Supplier;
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
            description =
                    "A Spark master, or none for a thread pool (that of spark-submit; or else none for recover, improve and evaluate, and local[*] for the rest).")
    private @Nullable String url;

    /** Throws a usage error if the value is not a master. */
    Master value() {
        return valueOr(Master::byDefault);
    }

    /** The same, for a command that works on one day. */
    Master valueForOneDay() {
        return valueOr(Master::forOneDay);
    }

    private Master valueOr(Supplier<Master> usual) {
        String given = url;
        return OptionChecks.parsed(command, "--master", () -> given == null ? usual.get() : new Master(given));
    }
}
