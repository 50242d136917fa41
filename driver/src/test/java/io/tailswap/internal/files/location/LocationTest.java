package io.tailswap.internal.files.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.files.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocationTest {
    @ParameterizedTest
    @CsvSource({
        "study.yaml, days/a, days/a",
        "studies/study.yaml, ../a, studies/../a",
        "studies/study.yaml, /days/a, /days/a",
        "studies/study.yaml, store://b/a, store://b/a",
        "file:///studies/study.yaml, a, /studies/a",
        "store://b/studies/study.yaml, a b, store://b/studies/a b",
        "store://b/studies/study.yaml, 06:30, store://b/studies/06:30",
        "store://b/studies/study.yaml, ../days/a, store://b/days/a",
        "store://b/studies/study.yaml, /days/a, store://b/days/a",
        "store://b/study.yaml, a, store://b/a",
        "store://b/study.yaml, file:///days/a, file:///days/a"
    })
    void findsWhatAFileNamesBesideIt(String file, String name, String meaning) {
        assertThat(Location.of(file).sibling(name)).hasToString(meaning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/days/a b", "file:/days/a b", "file:///days/a b", "file://localhost/days/a b"})
    void aLocalNameIsNeverCopied(String name) {
        Location location = Location.of(name);
        assertThat(location.localCopy().toString()).isEqualTo("/days/a b");
        assertThat(location.hadoopPath()).hasToString("file:/days/a b");
        assertThat(location).hasToString(name);
    }

    @Test
    void aColonAloneMakesNoUri() {
        assertThat(Location.of("run:06:30").isLocal()).isTrue();
    }

    @Test
    void refusesWhatIsNeitherPathNorUri() {
        assertThatThrownBy(() -> Location.of("a\0b")).isInstanceOf(InputException.class);
    }

    @Test
    void deletesALinkButNotWhatItLeadsTo(@TempDir Path temp) throws IOException {
        Path kept = Files.writeString(Files.createDirectory(temp.resolve("a")).resolve("kept"), "");
        Location.of(Files.createSymbolicLink(temp.resolve("link"), temp.resolve("a")))
                .delete();
        assertThat(temp.toFile().list()).containsExactly("a");
        assertThat(kept).exists();
    }
}
