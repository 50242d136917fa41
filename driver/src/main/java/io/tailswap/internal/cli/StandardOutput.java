package io.tailswap.internal.cli;

import io.tailswap.internal.files.problem.WriteException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** The stream of a command's results. It keeps the first failure to write, which a {@code PrintWriter} would hide. */
final class StandardOutput extends FilterOutputStream {
    private @Nullable IOException failure;

    StandardOutput(OutputStream target) {
        super(target);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            if (failure == null) {
                out.write(bytes, offset, length);
            }
        } catch (IOException first) {
            failure = first;
        }
    }

    /** The status with which to exit. If some output was lost, the command has failed, and this says why. */
    int exitStatus(int commandStatus, PrintWriter err) {
        if (failure == null) {
            return commandStatus;
        }
        // A reader such as head closes the pipe on purpose, so Unix programs then end without a message.
        boolean closedByReader = "Broken pipe".equals(failure.getMessage());
        if (!closedByReader) {
            err.println("error: " + new WriteException("standard output", failure).getMessage());
        }
        if (commandStatus != ExitStatus.DONE) {
            return commandStatus;
        }
        return closedByReader ? ExitStatus.BROKEN_PIPE : ExitStatus.FAILED;
    }
}
