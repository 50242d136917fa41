package io.tailswap.deploy.hadoop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A test's own view of a remote file system, which does not go through Tailswap's code. */
record RemoteFiles(FileSystem system) {
    void upload(java.nio.file.Path local, String uri) throws IOException {
        system.copyFromLocalFile(new Path(local.toUri()), new Path(uri));
    }

    /** The names in a folder, hidden ones too. None if there is no such folder. */
    List<String> names(String uri) throws IOException {
        Path folder = new Path(uri);
        return system.exists(folder)
                ? Stream.of(system.listStatus(folder))
                        .map(entry -> entry.getPath().getName())
                        .toList()
                : List.of();
    }

    String text(String uri) throws IOException {
        try (InputStream bytes = system.open(new Path(uri))) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The folders hold the same names, and the files named here have the same text. */
    void assertSameAs(java.nio.file.Path local, String uri, List<String> files) throws IOException {
        assertThat(names(uri)).containsExactlyInAnyOrder(local.toFile().list());
        for (String file : files) {
            assertThat(text(uri + "/" + file)).as(file).isEqualTo(Files.readString(local.resolve(file)));
        }
    }
}
