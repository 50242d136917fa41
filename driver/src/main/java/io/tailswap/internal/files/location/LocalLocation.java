package io.tailswap.internal.files.location;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A location on this machine. */
record LocalLocation(Path path, String name) implements Location {
    @Override
    public Location resolve(String other) {
        return Uris.isUri(other)
                ? Location.of(other)
                : Location.of(path.resolve(Location.of(other).localCopy()));
    }

    @Override
    public Location sibling(String other) {
        return Location.of(path.resolveSibling("")).resolve(other);
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public org.apache.hadoop.fs.Path hadoopPath() {
        return new org.apache.hadoop.fs.Path("file", null, path.toAbsolutePath().toString());
    }

    @Override
    public Path localCopy() {
        return path;
    }

    @Override
    public boolean exists() {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    @Override
    public boolean isFolder() {
        return Files.isDirectory(path);
    }

    @Override
    public List<String> names() throws IOException {
        try (Stream<Path> entries = Files.list(path)) {
            return entries.map(entry -> entry.getFileName().toString()).toList();
        }
    }

    @Override
    public Optional<String> obstacleToWriting() {
        Path nearest = path.toAbsolutePath();
        while (!Files.exists(nearest, LinkOption.NOFOLLOW_LINKS) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (!Files.isDirectory(nearest)) {
            return Optional.of(nearest + " is not a folder.");
        }
        return Files.isWritable(nearest)
                ? Optional.empty()
                : Optional.of("there is no permission to write in " + nearest + ".");
    }

    @Override
    public void create(Contents contents) throws IOException {
        contents.writeTo(Files.createDirectories(path));
    }

    @Override
    public void moveTo(Location target) throws IOException {
        Files.move(path, ((LocalLocation) target).path, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void delete() throws IOException {
        if (exists()) {
            try (Stream<Path> paths = Files.walk(path)) {
                for (Path each : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            }
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
