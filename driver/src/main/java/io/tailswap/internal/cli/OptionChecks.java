package io.tailswap.internal.cli;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Refusals of an option's value, as usage errors. */
final class OptionChecks {
    private OptionChecks() {}

    static void require(CommandSpec command, boolean holds, String option, @Nullable Object value, String range) {
        if (!holds) {
            throw new ParameterException(
                    command.commandLine(), option + " is " + value + ", but must be " + range + ".");
        }
    }

    /** For a parser that refuses with a message for the user. */
    static <T> T parsed(CommandSpec command, String option, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), option + ": " + e.getMessage(), e);
        }
    }
}
