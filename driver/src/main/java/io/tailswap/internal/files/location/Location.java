package io.tailswap.internal.files.location;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A file or folder, which need not exist. {@code toString} gives the name to show to the user.
 *
 * <p>A name without a scheme is always local, whatever Hadoop's default file system is. For such a name or a
 * {@code file:} URI, no Hadoop class is loaded until {@link #hadoopPath} or {@link #fileSystem} is called. As in
 * Hadoop, a URI has no percent escapes.
 */
public sealed interface Location permits LocalLocation, HadoopLocation {
    /** Writes the files of a new folder. */
    @FunctionalInterface
    interface Contents {
        void writeTo(Path emptyFolder) throws IOException;
    }

    /**
     * Reads a path or a URI, without touching any file system.
     *
     * @throws InputException if it is neither
     */
    static Location of(String name) {
        try {
            return Uris.isUri(name) ? ofUri(name) : of(Path.of(name));
        } catch (IllegalArgumentException malformed) {
            if (malformed instanceof InvalidPathException && name.chars().anyMatch(letter -> letter > Byte.MAX_VALUE)) {
                throw new InputException(new Problem(
                        Problems.quote(name),
                        0,
                        "The name has letters that the locale's encoding lacks.",
                        "Use a UTF-8 locale, as in LC_ALL=C.UTF-8."));
            }
            throw new InputException(new Problem(
                    Problems.quote(name),
                    0,
                    "This is neither a path nor a URI.",
                    "Write it like days/monday or hdfs:///days/monday."));
        }
    }

    static Location of(Path path) {
        return new LocalLocation(path, path.toString());
    }

    private static Location ofUri(String uri) {
        return Uris.localPath(uri)
                .<Location>map(path -> new LocalLocation(Path.of(path), uri))
                .orElseGet(() -> new HadoopLocation(uri));
    }

    /** Resolves a name against this folder. A URI is used as it is, and an absolute path stays on this file system. */
    Location resolve(String name);

    /** Resolves a name against the folder that contains this file, by the rules of {@link #resolve}. */
    Location sibling(String name);

    boolean isLocal();

    /** The path with an explicit scheme, so that it does not depend on the default file system. */
    org.apache.hadoop.fs.Path hadoopPath();

    /** The file system of {@link #hadoopPath}, with Spark's settings for Hadoop. It is shared, so do not close it. */
    default org.apache.hadoop.fs.FileSystem fileSystem() throws IOException {
        return hadoopPath().getFileSystem(HadoopSettings.load());
    }

    /**
     * The path itself if it is local. Otherwise a local copy with the same name, which is deleted when the process
     * ends. For a folder, only the files directly in it are copied.
     *
     * @throws InputException if there is nothing to copy, or it cannot be read
     */
    Path localCopy();

    /** Reads the {@link #localCopy}. An {@link InputException} then names this location, and not the copy. */
    default <T> T read(Function<Path, T> reader) {
        Path copy = localCopy();
        try {
            return reader.apply(copy);
        } catch (InputException invalid) {
            throw new InputException(
                    invalid.problems().stream().map(this::relabel).toList());
        }
    }

    /** Rewrites a problem found in the {@link #localCopy} so that it names this location. */
    default Problem relabel(Problem problem) {
        String copy = localCopy().toString();
        return isLocal()
                ? problem
                : new Problem(
                        problem.file().replace(copy, toString()),
                        problem.line(),
                        problem.fault().replace(copy, toString()),
                        problem.remedy().replace(copy, toString()));
    }

    boolean exists() throws IOException;

    boolean isFolder() throws IOException;

    /** The names of the files and folders directly in this folder, in no particular order. */
    List<String> names() throws IOException;

    /** The reason why files cannot be written to this folder, if it can be found without writing. */
    Optional<String> obstacleToWriting() throws IOException;

    /** Creates this folder and any missing parents. After a failure, it may be partly written. */
    void create(Contents contents) throws IOException;

    /** Renames this within its file system, replacing a file of the new name. */
    void moveTo(Location target) throws IOException;

    /** Deletes this file or folder recursively, if it exists. */
    void delete() throws IOException;
}
