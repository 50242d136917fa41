package io.tailswap.internal.cli;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Checks the values of options, and reports a bad one as a usage error. */
final class OptionChecks {
    private OptionChecks() {}

    static void require(CommandSpec command, boolean holds, String option, @Nullable Object value, String range) {
        if (!holds) {
            throw new ParameterException(
                    command.commandLine(), option + " is " + value + ", but must be " + range + ".");
        }
    }

    /** Runs a parser, and turns its {@link IllegalArgumentException} into a usage error with the same message. */
    static <T> T parsed(CommandSpec command, String option, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), option + ": " + e.getMessage(), e);
        }
    }
}
