package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tailswap.internal.release.Release;
import io.tailswap.internal.simulator.ModelVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the release wrote still opens, and keeps its stored figures. No test here depends on a new simulation. */
class ReleasedFoldersTest {
    private static final String TODAY = String.valueOf(ModelVersion.CURRENT);
    private static final String MIXED = "simulated with different versions of the model";
    private static final List<String> NO_SPARK = List.of("--master", "none");

    @TempDir
    private Path files;

    @BeforeEach
    void copyFiles() throws IOException {
        Release.copyFilesTo(files);
    }

    @Test
    void plansAreEvaluatedWithTheirAircraftAndDelays() throws IOException {
        Invocation.done(
                "evaluate",
                files.resolve("scenario"),
                List.of("--plans", files.resolve("run/plans.csv"), "--replications", 10, "--out", files.resolve("out")),
                NO_SPARK);
        assertThat(decisions("out/plans.csv")).isNotEmpty().isEqualTo(decisions("run/plans.csv"));
    }

    @Test
    void aRunIsRankedAndItsLogIsAddedToAndTested() throws IOException {
        Path log = files.resolve("outcomes.csv");
        List<Map<String, String>> before = rows("outcomes.csv");
        Invocation record = Invocation.done(
                "monitor",
                "record",
                "--log",
                log,
                "--run",
                files.resolve("run"),
                "--plan",
                1,
                "--observed",
                220,
                "--measure",
                "delay");
        assertThat(record.out()).contains("Entry 3", "above 15 and level with 0 of 20 simulated days");
        assertKept(before, "outcomes.csv");
        Invocation test =
                Invocation.done("monitor", "test", "--log", log, "--measure", "delay", "--out", files.resolve("out"));
        assertThat(test.out()).contains("Outcomes: 2");
    }

    @Test
    void aPresetSetsTheSearch() throws IOException {
        Path preset = files.resolve("tuning/preset.yaml");
        Invocation.done(
                "recover",
                files.resolve("scenario"),
                List.of("--search", preset, "--max-plans", 1, "--replications", 10, "--out", files.resolve("out")),
                NO_SPARK);
        JsonNode settings = new ObjectMapper()
                .readTree(files.resolve("out/run.json").toFile())
                .path("settings");
        assertThat(settings.path("search").asText()).isEqualTo("strong-published");
        assertThat(settings.path("budget").asInt()).isEqualTo(600);
        assertThat(Files.readAllLines(preset))
                .filteredOn(line -> line.startsWith("  "))
                .isNotEmpty()
                .allSatisfy(line -> {
                    List<String> setting = List.of(line.strip().split(": "));
                    assertThat(settings.path("search_settings")
                                    .path(setting.get(0))
                                    .asText())
                            .isEqualTo(setting.get(1));
                });
    }

    @Test
    void aCampaignReportsAndGrowsFromItsStoredPlans() throws IOException {
        List<Map<String, String>> runs = rows("campaign/runs.csv");
        // A test function's rows take in the new runs, since it has no model.
        List<Map<String, String>> days = rows("campaign/summary.csv").stream()
                .filter(row -> !row.get("plan").equals("centre"))
                .toList();
        Invocation grown = study("campaign", "campaign.yaml", "campaign", "--set", "macro_replications=3");
        assertThat(grown.out()).contains("18 runs: 6 done now, 12 found stored, 0 failed");
        assertThat(grown.err()).doesNotContain("Finding plans");
        assertKept(runs, "campaign/runs.csv");
        assertThat(files.resolve("campaign/report.html"))
                .content()
                .contains("Released campaign", MIXED, "day (model 1)", "day (model " + ModelVersion.CURRENT + ")")
                .doesNotContain("noise-1 (model");
        assertThat(grown.err()).contains(MIXED + ": 8 with model 1, 4 with model " + ModelVersion.CURRENT);
        assertKept(days, "campaign/summary.csv");
        assertThat(versions("campaign/runs.csv")).startsWith("1", "1", TODAY).endsWith("", "", "");
        assertThat(versions("campaign/summary.csv"))
                .containsExactly("1", TODAY, "1", TODAY, "1", TODAY, "1", TODAY, "", "");
    }

    @Test
    void aFinishedTuningStudyReportsAndPredicts() throws IOException {
        List<Map<String, String>> runs = rows("tuning/runs.csv");
        List<Map<String, String>> confirmation = rows("tuning/confirmation.csv");
        Files.delete(files.resolve("tuning/runs.csv"));
        Files.delete(files.resolve("tuning/confirmation.csv"));
        assertThat(study("tune", "tuning.yaml", "tuning").out()).contains("97.935 for run 7");
        assertKept(runs, "tuning/runs.csv");
        assertKept(confirmation, "tuning/confirmation.csv");
        assertThat(files.resolve("tuning/report.html"))
                .content()
                .contains("Released study", "simulated with model 1,")
                .doesNotContain(MIXED);
        assertThat(Invocation.done("tune", "predict", files.resolve("tuning"), "first_radius=60")
                        .out())
                .contains("cost=104.963");
    }

    @Test
    void aStoppedTuningStudyGoesOnFromItsStoredPlans() throws IOException {
        List<Map<String, String>> runs = rows("tuning-stopped/runs.csv");
        // Later runs may push a stored one off the front.
        runs.forEach(run -> run.remove("on_front"));
        assertThat(study("tune", "tuning.yaml", "tuning-stopped").err())
                .contains("4 of 8 runs stored", "8 of 8 runs stored", MIXED + ": 4 with model 1")
                .doesNotContain("Finding plans");
        assertKept(runs, "tuning-stopped/runs.csv");
        assertThat(versions("tuning-stopped/runs.csv")).containsExactly("1", "1", "1", "1", TODAY, TODAY, TODAY, TODAY);
        assertThat(files.resolve("tuning-stopped/report.html")).content().contains(MIXED);
        assertThat(Invocation.done("tune", "predict", files.resolve("tuning-stopped"))
                        .err())
                .contains(MIXED);
    }

    @Test
    void aFinishedTuningStudyTakesMoreBatchesButNotFewer() throws IOException {
        List<Map<String, String>> runs = rows("tuning/runs.csv");
        runs.forEach(run -> run.remove("on_front"));
        assertThat(study("tune", "tuning.yaml", "tuning", "--set", "batches=3").err())
                .contains("10 of 10 runs stored", MIXED + ": 8 with model 1");
        assertKept(runs, "tuning/runs.csv");
        assertThat(versions("tuning/confirmation.csv")).containsOnly(TODAY);
        assertThat(Invocation.of("tune", files.resolve("tuning.yaml"), "--out", files.resolve("tuning"), NO_SPARK)
                        .err())
                .contains("batches was 3, but is now 2");
    }

    @Test
    void aLogKeepsTheVersionsOfTheModelApart() throws IOException {
        Path run = files.resolve("new-run");
        Path log = files.resolve("outcomes.csv");
        Invocation.done("evaluate", files.resolve("scenario"), "--replications", 10, "--out", run, NO_SPARK);
        List<Object> record =
                List.of("monitor", "record", "--log", log, "--run", run, "--plan", "controller", "--observed", 1);
        assertThat(Invocation.done(record).err())
                .contains("is of model " + TODAY + ", and the one before it of model 1");
        Invocation.done(record);

        List<Object> test =
                List.of("monitor", "test", "--log", log, "--measure", "cost", "--force", "--out", files.resolve("out"));
        String notice = "Only the outcomes of model " + TODAY + " are tested (2 of 3)";
        assertThat(Invocation.done(test).err()).contains(notice);
        assertThat(files.resolve("out/report.html")).content().contains(notice, "cost by model " + TODAY);
        assertThat(Invocation.done(test, "--model-version", 1).out()).contains("Outcomes: 1");
        assertThat(Invocation.of(test, "--model-version", 99).err()).contains("no cost of model 99");

        Files.writeString(run.resolve("run.json"), "{");
        assertThat(Invocation.of(record).err()).contains("run.json", "damaged");
    }

    private List<String> versions(String table) throws IOException {
        return rows(table).stream().map(row -> row.get("model_version")).toList();
    }

    private Invocation study(String command, String file, String folder, String... options) {
        return Invocation.done(
                command, files.resolve(file), "--out", files.resolve(folder), NO_SPARK, List.of(options));
    }

    /** Each released row is still in the table, which may have gained rows and columns. */
    private void assertKept(List<Map<String, String>> released, String table) throws IOException {
        List<Map<String, String>> today = rows(table);
        today.forEach(row -> row.keySet().retainAll(released.get(0).keySet()));
        assertThat(today).containsAll(released);
    }

    private List<List<String>> decisions(String table) throws IOException {
        return rows(table).stream()
                .filter(row -> row.get("plan").startsWith("1"))
                .map(row -> List.of(
                        row.get("plan"),
                        row.get("flight"),
                        row.get("aircraft"),
                        row.get("delay"),
                        row.get("cancelled")))
                .toList();
    }

    private List<Map<String, String>> rows(String table) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                Files.readString(files.resolve(table)),
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        }
    }
}
