package io.tailswap.internal.files.output;

import io.tailswap.internal.files.location.Location;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * The folder that receives a command's files. It is claimed before the work and written after it.
 *
 * <p>Files are written in full to a hidden folder first, so a failure leaves earlier results as they were. A new local
 * folder then appears in one rename. An existing folder is never removed, since it may hold other people's files: ours are
 * renamed into it, with the seal taken away first and put back last. A folder with its seal thus holds one whole run.
 * A new folder that is not local is filled in that way too, since an object store renames one file at a time.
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
     * Checks, without changing anything, that a folder can take the files.
     *
     * @param names every file that the command can write; the last is the seal. No other file is ever touched.
     * @param replace whether files of these names may be replaced
     * @throws IOException with a message for the user, if the folder cannot take them
     */
    public static OutputFolder claim(Location folder, List<String> names, boolean replace) throws IOException {
        OutputFolder claimed = new OutputFolder(folder, names, replace);
        claimed.requireWritable();
        claimed.requireRoom();
        return claimed;
    }

    /** The same for a local folder. */
    public static OutputFolder claim(Path folder, List<String> names, boolean replace) throws IOException {
        return claim(Location.of(folder), names, replace);
    }

    public Location path() {
        return folder;
    }

    /** Publishes the contents, and removes those earlier files of ours that they do not replace. */
    public void write(Location.Contents contents) throws IOException {
        // Not a temporary directory, whose owner-only permissions would stay with the results.
        String hidden = ".tailswap-" + UUID.randomUUID();
        Location draft = folder.isLocal() && !folder.isFolder() ? folder.sibling(hidden) : folder.resolve(hidden);
        try {
            draft.create(contents);
            // Another run may have finished since the claim.
            requireRoom();
            if (folder.isFolder()) {
                moveFilesFrom(draft);
            } else {
                draft.moveTo(folder);
            }
        } finally {
            draft.delete();
        }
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
            throw refusal(obstacle.get() + " Choose another --out.");
        }
    }

    private void requireRoom() throws IOException {
        List<String> present = new ArrayList<>();
        for (String name : names) {
            if (folder.resolve(name).isFolder()) {
                throw refusal("it holds a folder named " + name + ". Move that, or choose another --out.");
            }
            if (folder.resolve(name).exists()) {
                present.add(name);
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
