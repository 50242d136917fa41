package io.tailswap.internal.files.location;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.fs.permission.FsAction;
import org.apache.hadoop.security.AccessControlException;
import org.jspecify.annotations.Nullable;

/** A location on one of Hadoop's file systems. Each failure is a {@link FileSystemException} that names the URI. */
final class HadoopLocation implements Location {
    /** Far more than a scenario needs, so that a mistaken URI cannot fill the local disk. */
    private static final long MOST_GIBIBYTES = 1;

    private final String uri;
    private final org.apache.hadoop.fs.Path path;
    private @Nullable Path copy;

    @FunctionalInterface
    private interface Operation<T> {
        T on(FileSystem files) throws IOException;
    }

    HadoopLocation(String uri) {
        this.uri = uri;
        this.path = new org.apache.hadoop.fs.Path(uri);
    }

    @Override
    public Location resolve(String name) {
        return within(path, name);
    }

    @Override
    public Location sibling(String name) {
        return within(path.isRoot() ? path : path.getParent(), name);
    }

    private static Location within(org.apache.hadoop.fs.Path folder, String name) {
        if (Uris.isUri(name)) {
            return Location.of(name);
        }
        // Without this, Hadoop would read the part of a name before a colon as a scheme.
        var relative = new org.apache.hadoop.fs.Path(null, null, name.startsWith("/") ? name : "./" + name);
        return new HadoopLocation(new org.apache.hadoop.fs.Path(folder, relative).toString());
    }

    @Override
    public boolean isLocal() {
        return false;
    }

    @Override
    public org.apache.hadoop.fs.Path hadoopPath() {
        return path;
    }

    @Override
    public synchronized Path localCopy() {
        if (copy == null) {
            try {
                copy = attempt(this::download);
            } catch (FileSystemException failure) {
                throw new InputException(new Problem(uri, 0, "It cannot be read:", failure.getReason()));
            }
        }
        return copy;
    }

    private Path download(FileSystem files) throws IOException {
        boolean folder = files.getFileStatus(path).isDirectory();
        List<FileStatus> sources =
                Stream.of(files.listStatus(path)).filter(FileStatus::isFile).toList();
        if (sources.stream().mapToLong(FileStatus::getLen).sum() > MOST_GIBIBYTES << 30) {
            throw new IOException("it holds more than " + MOST_GIBIBYTES + " GiB, which is the limit");
        }
        Path target = temporary(Files.createTempDirectory("tailswap-")).resolve(path.getName());
        if (folder) {
            temporary(Files.createDirectories(target));
        }
        for (FileStatus source : sources) {
            try (InputStream bytes = files.open(source.getPath())) {
                Files.copy(
                        bytes,
                        temporary(folder ? target.resolve(source.getPath().getName()) : target));
            }
        }
        return target;
    }

    private static Path temporary(Path local) {
        local.toFile().deleteOnExit();
        return local;
    }

    @Override
    public boolean exists() throws IOException {
        return attempt(files -> files.exists(path));
    }

    @Override
    public boolean isFolder() throws IOException {
        return attempt(files -> files.exists(path) && files.getFileStatus(path).isDirectory());
    }

    @Override
    public List<String> names() throws IOException {
        return attempt(files -> Stream.of(files.listStatus(path))
                .map(entry -> entry.getPath().getName())
                .toList());
    }

    @Override
    public Optional<String> obstacleToWriting() throws IOException {
        return attempt(files -> {
            var nearest = path;
            while (!nearest.isRoot() && !files.exists(nearest)) {
                nearest = nearest.getParent();
            }
            if (!files.getFileStatus(nearest).isDirectory()) {
                return Optional.of(nearest + " is not a folder.");
            }
            try {
                files.access(nearest, FsAction.WRITE);
                return Optional.empty();
            } catch (AccessControlException denied) {
                return Optional.of("there is no permission to write in " + nearest + ".");
            }
        });
    }

    @Override
    public void create(Contents contents) throws IOException {
        Path draft = Files.createTempDirectory("tailswap-");
        try {
            contents.writeTo(draft);
            attempt(files -> upload(draft, files));
        } finally {
            Location.of(draft).delete();
        }
    }

    private int upload(Path folder, FileSystem files) throws IOException {
        try (Stream<Path> entries = Files.walk(folder)) {
            List<Path> sources = entries.filter(Files::isRegularFile).toList();
            files.mkdirs(path);
            for (Path source : sources) {
                try (OutputStream bytes = files.create(
                        resolve(folder.relativize(source).toString()).hadoopPath())) {
                    Files.copy(source, bytes);
                }
            }
            return sources.size();
        }
    }

    @Override
    public void moveTo(Location target) throws IOException {
        boolean moved = attempt(files -> {
            // HDFS does not rename over a file.
            files.delete(target.hadoopPath(), false);
            return files.rename(path, target.hadoopPath());
        });
        if (!moved) {
            throw new FileSystemException(uri, target.toString(), "the file system refused to rename it.");
        }
    }

    @Override
    public void delete() throws IOException {
        if (attempt(files -> !files.delete(path, true) && files.exists(path))) {
            throw new FileSystemException(uri, null, "the file system refused to delete it.");
        }
    }

    private <T> T attempt(Operation<T> operation) throws FileSystemException {
        try {
            return operation.on(fileSystem());
        } catch (IOException | RuntimeException | NoClassDefFoundError failure) {
            // Hadoop reports a missing connector or an unknown host by unchecked exceptions.
            FileSystemException explained = new FileSystemException(uri, null, reasonFor(failure));
            explained.initCause(failure);
            throw explained;
        }
    }

    private String reasonFor(Throwable failure) {
        if (failure instanceof NoClassDefFoundError) {
            return "its connector lacks the class " + failure.getMessage()
                    + ". Give spark-submit the connector's own libraries too, with --jars or --packages.";
        }
        if (failure instanceof UnsupportedFileSystemException || failure.getCause() instanceof ClassNotFoundException) {
            return "there is no connector for " + path.toUri().getScheme()
                    + ": URIs. Check the scheme, or give spark-submit its connector with --jars.";
        }
        if (failure instanceof FileNotFoundException) {
            return "there is no such file or folder. Check the URI.";
        }
        if (failure instanceof AccessDeniedException) {
            return "access is denied. Check the credentials, and what they are allowed to do there.";
        }
        // The class belongs to the S3 connector, which may be absent.
        if (failure.getClass().getSimpleName().equals("UnknownStoreException")) {
            return "there is no such bucket. Check the URI, and the endpoint in Hadoop's settings.";
        }
        String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        return message.lines().findFirst().orElse("") + ". Check the URI and Hadoop's settings.";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HadoopLocation that && uri.equals(that.uri);
    }

    @Override
    public int hashCode() {
        return uri.hashCode();
    }

    @Override
    public String toString() {
        return uri;
    }
}
