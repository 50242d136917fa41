package io.tailswap.internal.studies.campaign.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignFolderTest {
    private static final String PLANS = "plan,flight\n1,TS1\n";

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"runs.csv", "campaign.json"})
    void someoneElsesFolderIsRefusedEvenByForce(String name) throws IOException {
        Files.writeString(out.resolve(name), "mine");
        assertThatThrownBy(() -> open("1", true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no campaign's");
        assertThat(out.resolve(name)).hasContent("mine");
    }

    @Test
    void forceDeletesOurFilesAndNoOthers() throws IOException {
        open("1", false).plans(1, "day", () -> PLANS);
        Files.createDirectory(out.resolve("runs"));
        List<String> ours = List.of("runs/part-1.parquet", "runs.csv", "plans/1-day.csv");
        List<String> theirs = List.of("runs/notes.txt", "notes.txt", "plans/mine.csv");
        for (String name : Stream.concat(ours.stream(), theirs.stream()).toList()) {
            Files.writeString(out.resolve(name), "text");
        }
        open("2", true);
        assertThat(ours).noneMatch(name -> Files.exists(out.resolve(name)));
        assertThat(theirs).allMatch(name -> Files.exists(out.resolve(name)));
        assertThatThrownBy(() -> open("1", false)).hasMessageContaining("seed was 2, but is now 1");
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        Files.writeString(out.resolve("campaign.json"), new Manifest("campaign", 2, "9", Map.of()).text());
        assertThatThrownBy(() -> open("1", true)).hasMessageContaining("format 2");
    }

    @Test
    void plansOtherThanThoseOfTheStoredRunsAreRefused() throws IOException {
        Path file =
                open("1", false).plans(1, "../day", () -> PLANS).orElseThrow().localCopy();
        assertThat(file).hasParent(out.resolve("plans"));
        Files.writeString(file, PLANS + "1,TS2\n");
        assertThatThrownBy(() -> open("1", false).plans(1, "../day", () -> PLANS))
                .hasMessageContaining("has been changed");
        Files.delete(file);
        assertThatThrownBy(() -> open("1", false).plans(1, "../day", () -> "other"))
                .hasMessageContaining("is gone");
    }

    @Test
    void aPartThatWasNotCommittedDoesNotCount() throws IOException {
        Location draft = open("1", false).newDraft();
        draft.create(folder -> Files.writeString(folder.resolve("part-0.parquet"), "half"));
        assertThat(open("1", false).runs()).isEmpty();
        assertThat(draft.exists()).isFalse();
    }

    private CampaignFolder open(String seed, boolean afresh) throws IOException {
        return CampaignFolder.open(Location.of(out), Map.of("seed", seed), afresh, warning -> {});
    }
}
