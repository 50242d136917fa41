package io.tailswap.internal.cli;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option {@code --budget}. */
final class BudgetOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--budget",
            paramLabel = "N",
            description = "Replications for each plan's search (the default depends on the search).")
    private @Nullable Long budget;

    /** An option with no default. */
    BudgetOption() {}

    BudgetOption(long byDefault) {
        budget = byDefault;
    }

    /** Empty if there is neither a value nor a default. Throws a usage error if the value is negative. */
    OptionalLong value() {
        OptionChecks.require(command, budget == null || budget >= 0, "--budget", budget, "at least 0");
        return budget == null ? OptionalLong.empty() : OptionalLong.of(budget);
    }
}
