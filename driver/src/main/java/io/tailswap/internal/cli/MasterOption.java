package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Master;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Reads the value of {@code --master}. */
final class MasterOption {
    private MasterOption() {}

    static Master parse(@Nullable String url, CommandSpec command) {
        try {
            return url == null ? Master.byDefault() : new Master(url);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), "--master: " + e.getMessage(), e);
        }
    }
}
