package io.tailswap.internal.files.input;

import io.tailswap.internal.files.problem.WriteException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file atomically: a reader sees the old file or the new one, never a partly written one. */
public final class AtomicFile {
    private AtomicFile() {}

    /**
     * Writes the text as UTF-8. The folder must exist.
     *
     * @throws UncheckedIOException whose cause is a {@link WriteException}
     */
    public static void write(Path file, String text) {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid());
        try {
            try {
                Files.writeString(draft, text);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(new WriteException(file.toString(), failure));
        }
    }
}
