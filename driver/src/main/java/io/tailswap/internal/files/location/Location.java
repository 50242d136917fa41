package io.tailswap.internal.files.location;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A file or folder, which need not exist. {@code toString} gives the name that its user knows.
 *
 * <p>A name without a scheme is always local, whatever Hadoop's default file system is. Neither it nor a {@code file:}
 * URI loads any class of Hadoop until {@link #hadoopPath} or {@link #fileSystem} is called. As in Hadoop, a URI has no percent escapes.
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

    /** What a name means inside this folder. A URI stands for itself, and an absolute path stays on this file system. */
    Location resolve(String name);

    /** What a name means in the folder that holds this file, by the rules of {@link #resolve}. */
    Location sibling(String name);

    boolean isLocal();

    /** With its scheme, so that it means the same under any default file system. */
    org.apache.hadoop.fs.Path hadoopPath();

    /** The file system of {@link #hadoopPath}, with Spark's settings for Hadoop. It is shared, so do not close it. */
    default org.apache.hadoop.fs.FileSystem fileSystem() throws IOException {
        return hadoopPath().getFileSystem(HadoopLocation.configuration());
    }

    /**
     * The path itself if it is local. Otherwise a copy under the same name, which lasts until the process ends, of the
     * file or of the files that lie directly in the folder.
     *
     * @throws InputException if there is nothing to copy, or it cannot be read
     */
    Path localCopy();

    /** Reads the {@link #localCopy}. An {@link InputException} then names this location, and not the copy. */
    default <T> T read(Function<Path, T> reader) {
        Path copy = localCopy();
        try {
            return reader.apply(copy);
        } catch (InputException refusal) {
            throw new InputException(
                    refusal.problems().stream().map(this::relabel).toList());
        }
    }

    /** A problem found in the {@link #localCopy}, in terms of this location. */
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

    /** The names of all that lies directly in this folder, in no particular order. */
    List<String> names() throws IOException;

    /** Why no files could be written in a folder here, if that shows without trying. */
    Optional<String> obstacleToWriting() throws IOException;

    /** Makes this folder, and those above it that are missing. A failure may leave a part of it. */
    void create(Contents contents) throws IOException;

    /** Renames this within its file system, replacing a file of the new name. */
    void moveTo(Location target) throws IOException;

    /** Deletes this, if it exists, with all that it holds. */
    void delete() throws IOException;
}
