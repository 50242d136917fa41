package io.tailswap.internal.results;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The folder that receives a command's files. It is claimed before the work and written after it.
 *
 * <p>Files are written in full to a hidden folder first, so a failure leaves earlier results as they were. A new folder
 * then appears in one rename. An existing folder is never removed, since it may hold other people's files: ours are
 * renamed into it, with the seal taken away first and put back last. A folder with its seal thus holds one whole run.
 */
public final class OutputFolder {
    /** Writes a command's files. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(Path emptyFolder) throws IOException;
    }

    private final Path folder;
    private final List<String> names;
    private final boolean replace;

    private OutputFolder(Path folder, List<String> names, boolean replace) {
        this.folder = folder;
        this.names = List.copyOf(names);
        this.replace = replace;
    }

    /**
     * Checks, without changing anything, that a folder can take the files.
     *
     * @param names every file that the command can write; the last is the seal. No other file is ever touched.
     * @param replace whether files of these names may be replaced
     * @throws FileSystemException with a message for the user, if the folder cannot take them
     */
    public static OutputFolder claim(Path folder, List<String> names, boolean replace) throws FileSystemException {
        OutputFolder claimed = new OutputFolder(folder, names, replace);
        claimed.requireWritable();
        claimed.requireRoom();
        return claimed;
    }

    public Path path() {
        return folder;
    }

    /** Publishes the contents, and removes those earlier files of ours that they do not replace. */
    public void write(Contents contents) throws IOException {
        boolean exists = Files.isDirectory(folder);
        Path home = exists
                ? folder
                : Files.createDirectories(folder.toAbsolutePath().getParent());
        // Not a temporary directory, whose owner-only permissions would stay with the results.
        Path draft = Files.createDirectory(home.resolve(".tailswap-" + UUID.randomUUID()));
        try {
            contents.writeTo(draft);
            // Another run may have finished since the claim.
            requireRoom();
            if (Files.isDirectory(folder)) {
                moveFilesFrom(draft);
            } else {
                Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            discard(draft);
        }
    }

    private void moveFilesFrom(Path draft) throws IOException {
        Files.deleteIfExists(folder.resolve(names.get(names.size() - 1)));
        for (String name : names) {
            if (Files.exists(draft.resolve(name))) {
                Files.move(draft.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }

    private static void discard(Path draft) throws IOException {
        if (Files.exists(draft)) {
            try (Stream<Path> paths = Files.walk(draft)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private void requireWritable() throws FileSystemException {
        Path nearest = folder.toAbsolutePath();
        while (!Files.exists(nearest, LinkOption.NOFOLLOW_LINKS) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (!Files.isDirectory(nearest)) {
            throw refusal(nearest + " is not a folder. Choose another --out.");
        }
        if (!Files.isWritable(nearest)) {
            throw refusal("there is no permission to write in " + nearest + ". Choose another --out.");
        }
    }

    private void requireRoom() throws FileSystemException {
        List<String> present = names.stream()
                .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .toList();
        for (String name : present) {
            if (Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw refusal("it holds a folder named " + name + ". Move that, or choose another --out.");
            }
        }
        if (!present.isEmpty() && !replace) {
            throw refusal("it already holds " + String.join(", ", present)
                    + ". Add --force to replace earlier results, or choose another --out.");
        }
    }

    private FileSystemException refusal(String reason) {
        return new FileSystemException(folder.toString(), null, reason);
    }
}
