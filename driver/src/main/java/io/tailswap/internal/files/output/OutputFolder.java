package io.tailswap.internal.files.output;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.WriteException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/**
 * The folder that receives a command's files. It is checked before the work starts and written after it ends.
 *
 * <p>All files are first written to a hidden folder, so a failure leaves earlier results unchanged. A new local folder
 * is then created by one rename. An existing folder is never removed, because it may hold other files. Instead, our
 * files are renamed into it one by one. The last of them is the completion marker: it is deleted first and moved in
 * last, so a folder that has it holds one complete run. A new remote folder is filled in the same way, because an
 * object store renames one file at a time.
 */
public final class OutputFolder {
    private final Location folder;
    private final List<String> names;
    private final boolean replace;

    private OutputFolder(Location folder, List<String> names, boolean replace) {
        this.folder = folder;
        this.names = List.copyOf(names);
        this.replace = replace;
    }

    /**
     * Checks, without changing anything, that a folder can receive the files.
     *
     * @param names every file that the command can write; the last is the completion marker. No other file is ever
     *     touched.
     * @param replace whether files of these names may be replaced
     * @throws IOException with a message for the user, if the folder cannot receive them
     */
    public static OutputFolder claim(Location folder, List<String> names, boolean replace) throws IOException {
        OutputFolder claimed = new OutputFolder(folder, names, replace);
        claimed.requireWritable();
        claimed.requireNoConflicts();
        return claimed;
    }

    /** The same for a local folder. */
    public static OutputFolder claim(Path folder, List<String> names, boolean replace) throws IOException {
        return claim(Location.of(folder), names, replace);
    }

    public Location path() {
        return folder;
    }

    /**
     * Publishes the contents, and removes any of our files from an earlier run that they do not replace.
     *
     * @throws WriteException that names the file by its place in this folder
     */
    public void write(Location.Contents contents) throws WriteException {
        try {
            publish(contents);
        } catch (UncheckedIOException failure) {
            throw explained(Objects.requireNonNull(failure.getCause()));
        } catch (IOException failure) {
            throw explained(failure);
        }
    }

    private void publish(Location.Contents contents) throws IOException {
        // A temporary directory is not used, because the results would keep its owner-only permissions.
        String hidden = ".tailswap-" + UUID.randomUUID();
        Location draft = folder.isLocal() && !folder.isFolder() ? folder.sibling(hidden) : folder.resolve(hidden);
        try {
            draft.create(contents);
            if (folder.isFolder() || !renameToFolder(draft)) {
                // Another run may have written to the folder since it was checked.
                requireNoConflicts();
                moveFilesFrom(draft);
            }
        } finally {
            draft.delete();
        }
    }

    /** False if another run has just created the folder. */
    private boolean renameToFolder(Location draft) throws IOException {
        try {
            draft.moveTo(folder);
            return true;
        } catch (IOException failure) {
            if (folder.isFolder()) {
                return false;
            }
            throw failure;
        }
    }

    /** The user never sees the hidden folder, so a file in it is named as it would have been published. */
    private WriteException explained(IOException failure) {
        String failed = failure instanceof FileSystemException named ? String.valueOf(named.getFile()) : "";
        Location file = names.stream()
                .filter(name -> failed.endsWith("/" + name))
                .findFirst()
                .map(folder::resolve)
                .orElse(folder);
        return new WriteException(file.toString(), failure);
    }

    private void moveFilesFrom(Location draft) throws IOException {
        folder.resolve(names.get(names.size() - 1)).delete();
        for (String name : names) {
            if (draft.resolve(name).exists()) {
                draft.resolve(name).moveTo(folder.resolve(name));
            } else {
                folder.resolve(name).delete();
            }
        }
    }

    private void requireWritable() throws IOException {
        Optional<String> obstacle = folder.obstacleToWriting();
        if (obstacle.isPresent()) {
            throw cannotWrite(obstacle.get() + " Choose another --out.");
        }
    }

    private void requireNoConflicts() throws IOException {
        List<String> present = new ArrayList<>();
        for (String name : names) {
            if (folder.resolve(name).isFolder()) {
                throw cannotWrite("it holds a folder named " + name + ". Move that, or choose another --out.");
            }
            if (folder.resolve(name).exists()) {
                present.add(name);
            }
        }
        if (!present.isEmpty() && !replace) {
            throw cannotWrite("it already holds " + String.join(", ", present)
                    + ". Add --force to replace earlier results, or choose another --out.");
        }
    }

    private WriteException cannotWrite(String reason) {
        return new WriteException(folder.toString(), reason);
    }
}
