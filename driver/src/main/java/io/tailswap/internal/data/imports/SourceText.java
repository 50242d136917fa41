package io.tailswap.internal.data.imports;

import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Problems;
import java.nio.file.Path;
import java.util.Optional;

/** Reads a file of another format, plain or compressed and in any encoding, within the limit on size. */
public final class SourceText {
    private SourceText() {}

    /**
     * The whole text.
     *
     * @param name the file's name in messages
     * @throws InputException if it is missing, too large or not text
     */
    public static String read(Path file, String name) {
        Problems problems = new Problems();
        Optional<InputFile.Text> text =
                InputFile.at(file, name, InputLimit.FILE_BYTES, problems).flatMap(found -> found.text(null, problems));
        problems.throwIfAnyError();
        return text.orElseThrow().content();
    }
}
