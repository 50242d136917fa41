package io.tailswap.internal.studies.campaign.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.cluster.YarnAttempt;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.WriteException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        Files.writeString(out.resolve("campaign.json"), new Manifest("campaign", 2, "9", Map.of(), null).text());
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

    @Test
    void aChunkThatTheDriverCannotSeeIsAnError() throws IOException {
        CampaignFolder folder = open("1", false);
        Location draft = folder.newDraft();
        draft.create(seen -> Files.createFile(seen.resolve("_SUCCESS")));
        assertThatThrownBy(() -> folder.commitRuns(draft))
                .isInstanceOf(WriteException.class)
                .hasMessageContainingAll(out.toString(), "do not share this folder");
    }

    @ParameterizedTest
    @CsvSource({
        "container_1700_0007_01_000001, container_1700_0007_02_000001, true",
        "container_1700_0007_01_000001, container_e01_1700_0007_03_000001, true",
        "container_1700_0007_01_000001, container_1700_0007_01_000001, false",
        "container_1700_0006_01_000001, container_1700_0007_02_000001, false",
        "none, container_1700_0007_02_000001, false"
    })
    void forceKeepsOnlyWhatAnEarlierAttemptAtTheSameApplicationStored(String first, String second, boolean kept)
            throws IOException {
        forceIn(first).plans(1, "day", () -> PLANS);
        forceIn(second);
        assertThat(Files.exists(out.resolve("plans/1-day.csv"))).isEqualTo(kept);
    }

    private CampaignFolder forceIn(String container) throws IOException {
        CampaignFolder folder = new CampaignFolder(Location.of(out), YarnAttempt.of(container));
        folder.open(Map.of("seed", "1"), true, warning -> {});
        return folder;
    }

    private CampaignFolder open(String seed, boolean afresh) throws IOException {
        return CampaignFolder.open(Location.of(out), Map.of("seed", seed), afresh, warning -> {});
    }
}
