package io.tailswap.internal.cli;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.problem.WriteException;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that writes a folder. */
final class OutputOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder to write: a path or a Hadoop URI.")
    private Location folder;

    @Option(names = "--force", description = "Replace earlier results in that folder. Other files are kept.")
    private boolean force;

    /** Call this before any work, so that an unusable folder is reported at once. See {@link OutputFolder#claim}. */
    OutputFolder claim(List<String> names) {
        return claim(names, force);
    }

    /** Claims files that the command reads and then updates. This needs no --force. */
    OutputFolder claimToUpdate(List<String> names) {
        return claim(names, true);
    }

    Location folder() {
        return folder;
    }

    private OutputFolder claim(List<String> names, boolean replace) {
        try {
            return OutputFolder.claim(folder, names, replace);
        } catch (IOException e) {
            throw new ParameterException(
                    command.commandLine(), new WriteException(folder.toString(), e).getMessage(), e);
        }
    }
}
