package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The content of a file that lies outside the scenario's folder, or of text that was pasted. */
public final class GivenFile {
    private final String name;
    private final byte[] content;

    private GivenFile(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    /** Pasted text, with a name for messages. */
    public static GivenFile ofText(String name, String text) {
        return new GivenFile(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Reads a whole file.
     *
     * @throws InputException if it cannot be read, or is too large
     */
    public static GivenFile read(Location file, InputLimit size) {
        return file.read(path -> {
            try (InputStream bytes = Files.newInputStream(path)) {
                byte[] content = bytes.readNBytes(size.most() + 1);
                if (content.length > size.most()) {
                    throw new InputException(
                            new Problem(file.toString(), 0, size.fault(), "Leave out what is for other days."));
                }
                return new GivenFile(file.toString(), content);
            } catch (IOException unreadable) {
                throw new InputException(new Problem(
                        file.toString(),
                        0,
                        Files.exists(path) ? "It cannot be read." : "There is no such file.",
                        "Check the path."));
            }
        });
    }

    public String name() {
        return name;
    }

    public String checksum() {
        return open().checksum();
    }

    InputFile open() {
        try {
            return InputFile.holding(Path.of(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
