package io.tailswap.internal.files.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.problem.WriteException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    private static final List<String> NAMES = List.of("a.csv", "b.csv", "seal");

    @TempDir
    Path temp;

    @Test
    void appearsOnlyOnceItIsWhole() throws IOException {
        Path folder = temp.resolve("new/results");
        OutputFolder.claim(folder, NAMES, false).write(draft -> {
            Files.writeString(draft.resolve("seal"), "new");
            assertThat(folder).doesNotExist();
        });
        assertThat(folder.resolve("seal")).hasContent("new");
        assertThat(temp.resolve("new").toFile().list()).containsExactly("results");
    }

    @Test
    void replacesOurFilesAndKeepsAllOthers() throws IOException {
        for (String name : List.of("a.csv", "b.csv", "notes.txt")) {
            Files.writeString(temp.resolve(name), "old");
        }
        OutputFolder.claim(temp, NAMES, true).write(draft -> Files.writeString(draft.resolve("a.csv"), "new"));
        assertThat(temp.toFile().list()).containsExactlyInAnyOrder("a.csv", "notes.txt");
        assertThat(temp.resolve("a.csv")).hasContent("new");
    }

    @Test
    void aFailedWriteLeavesEarlierResults() throws IOException {
        Files.writeString(temp.resolve("seal"), "old");
        assertThatThrownBy(() -> OutputFolder.claim(temp, NAMES, true).write(draft -> {
                    Files.writeString(draft.resolve("seal"), "half");
                    throw new IOException("disk full");
                }))
                .hasMessageStartingWith("Cannot write to " + temp + ": disk full. Check");
        assertThat(temp.toFile().list()).containsExactly("seal");
        assertThat(temp.resolve("seal")).hasContent("old");
    }

    @Test
    void refusesResultsThatArriveAfterTheClaim() throws IOException {
        OutputFolder claimed = OutputFolder.claim(temp, NAMES, false);
        Files.writeString(temp.resolve("seal"), "another run's");
        assertThatThrownBy(() -> claimed.write(draft -> {})).hasMessageContaining("--force");
        assertThat(temp.resolve("seal")).hasContent("another run's");
    }

    @Test
    void refusesAPathThroughAFile() throws IOException {
        Path file = Files.writeString(temp.resolve("file"), "");
        assertThatThrownBy(() -> OutputFolder.claim(file.resolve("out"), NAMES, true))
                .hasMessageContaining("is not a folder");
    }

    @Test
    void aFileThatCannotBeWrittenIsNamedByItsPlaceInTheFolder() {
        Path folder = temp.resolve("results");
        assertThatThrownBy(() -> OutputFolder.claim(folder, NAMES, false).write(draft -> {
                    Files.delete(draft);
                    AtomicFile.write(draft.resolve("b.csv"), "text");
                }))
                .isInstanceOf(WriteException.class)
                .hasMessageStartingWith("Cannot write to " + folder.resolve("b.csv") + ": a folder is missing.");
    }
}
