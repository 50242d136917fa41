package io.tailswap.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What release 0.1.0 offered and wrote. The README in its folder says how each file was made. */
public final class Release {
    /** In a listing, joins a line to what users must supply for it. Such a line may go, but none may come. */
    public static final String REQUIRES = ", and requires ";

    /** The root of the checkout. */
    public static final Path CHECKOUT = Path.of(System.getProperty("tailswap.root"));

    private static final Path FOLDER = CHECKOUT.resolve("driver/src/test/resources/release-0.1.0");

    private Release() {}

    public static List<String> lines(String name) throws IOException {
        return Files.readAllLines(FOLDER.resolve(name));
    }

    /** Copies the released inputs and results into a folder, where a test may change them. */
    public static void copyFilesTo(Path folder) throws IOException {
        Path files = FOLDER.resolve("files");
        try (Stream<Path> paths = Files.walk(files)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(files.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    /** Holds today's listing to the released one. It is also saved in target/listings, for the next release. */
    public static void assertKept(String listing, Collection<String> today) throws IOException {
        Path saved = Files.createDirectories(CHECKOUT.resolve("driver/target/listings"));
        Files.write(saved.resolve(listing), new TreeSet<>(today));
        assertThat(breaches(lines(listing), today))
                .as("changes that would break users of the release (%s)", listing)
                .isEmpty();
    }

    /** Each released offer that is gone, and each new requirement of something that was released. */
    static SortedSet<String> breaches(List<String> released, Collection<String> today) {
        SortedSet<String> breaches = new TreeSet<>();
        released.stream()
                .filter(line -> !line.contains(REQUIRES) && !today.contains(line))
                .forEach(line -> breaches.add("lost: " + line));
        today.stream()
                .filter(line -> line.contains(REQUIRES) && !released.contains(line))
                .filter(line -> released.contains(line.substring(0, line.indexOf(REQUIRES))))
                .forEach(line -> breaches.add("new: " + line));
        return breaches;
    }
}
