package io.tailswap.internal.cli;

import static io.tailswap.internal.cli.SmallDay.QUICK;
import static io.tailswap.internal.cli.SmallDay.figure;
import static io.tailswap.internal.cli.SmallDay.summary;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What recover writes, what must not change it, and what the other commands make of it. */
class RecoverCommandTest {
    private static Path day;
    private static Path recovered;
    private static Invocation recovery;

    @TempDir
    Path temp;

    @BeforeAll
    static void recover(@TempDir Path shared) throws IOException {
        day = SmallDay.in(shared.resolve("day"));
        recovered = shared.resolve("recovered");
        recovery = Invocation.done("recover", day, "--out", recovered, QUICK);
    }

    @Test
    void namesPlansFromTheCheapestAndRelatesThem() throws IOException {
        Map<String, Map<String, String>> summary = summary(recovered);
        assertThat(summary.keySet()).startsWith("no-action", "controller", "1", "1-improved", "2", "2-improved");
        assertThat(summary.get("no-action"))
                .containsEntry("proven", "")
                .containsEntry("p_improve", "")
                .containsEntry("waived", "readiness");
        assertThat(summary.get("1")).containsEntry("proven", "true").containsEntry("parent", "no-action");
        assertThat(summary.get("1-improved")).containsEntry("proven", "").containsEntry("parent", "1");
        assertThat(figure(recovered, "1", "cost")).isLessThan(figure(recovered, "2", "cost"));
        assertThat(recovery.out())
                .containsPattern("plan +cost +exchanges")
                .contains("\nno-action ", "summary.csv has all");
        assertThat(summary.keySet()).contains("rerouted-1");
        assertThat(recovery.err()).doesNotContain("\r").hasLineCount(4);
    }

    @Test
    void recordsTheRun() throws IOException {
        JsonNode run = new ObjectMapper().readTree(recovered.resolve("run.json").toFile());
        assertThat(run.at("/version").asText()).matches("\\d+\\.\\d+\\.\\d+.*");
        assertThat(run.at("/seed").asLong()).isEqualTo(1);
        assertThat(run.at("/settings/time_limit").asInt()).isEqualTo(60);
        assertThat(run.at("/settings/max_plans").asInt()).isEqualTo(16);
        assertThat(run.at("/interrupted").asText()).isEqualTo("false");
        assertThat(run.at("/scenario/costs/delay_minute").asInt()).isEqualTo(50);
        assertThat(run.at("/checksums/flights.csv").asText()).hasSize(64);
        assertThat(run.at("/searches/1-improved/replications").asInt()).isBetween(1, 1500);
        assertThat(run.at("/searches/1-improved/stop_reason").asText()).isNotEmpty();
        assertThat(run.at("/seconds").fieldNames())
                .toIterable()
                .containsExactly(
                        "read", "cluster_start", "first_plan", "plan", "improve", "reroute", "evaluate", "total");
    }

    @Test
    void recordsThePlannersOptions() throws IOException {
        Invocation.done("plan", day, "--out", temp, "--solver", "ojalgo", "--frontier", "full", "--reduce");
        assertThat(new ObjectMapper()
                        .readTree(temp.resolve("run.json").toFile())
                        .at("/settings")
                        .toString())
                .contains("\"solver\":\"ojalgo\"", "\"frontier\":\"full\"", "\"reduce\":true", "unlimited");
    }

    @ParameterizedTest
    @ValueSource(strings = {"local[1]", "local[2]"})
    void sparkChangesNoByte(String master) {
        Invocation.done("recover", day, "--out", temp, "--master", master, QUICK.subList(2, QUICK.size()));
        assertSameTables(temp);
    }

    @Test
    void theOrderOfRowsChangesNoByte() throws IOException {
        Path shuffled = SmallDay.in(temp.resolve("day"), rows -> Collections.shuffle(rows, new Random(3)));
        Invocation.done("recover", shuffled, "--out", temp, QUICK);
        assertSameTables(temp);
    }

    @Test
    void aGermanLocaleChangesNoByte() throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Invocation german = Invocation.done("recover", day, "--out", temp, "--time-limit", "59.5", QUICK);
            assertThat(german.out().replace(temp.toString(), recovered.toString()))
                    .isEqualTo(recovery.out());
        } finally {
            Locale.setDefault(usual);
        }
        assertSameTables(temp);
        assertThat(Files.readString(temp.resolve("run.json"))).contains("59.5");
    }

    @Test
    void anotherSeedChangesTheSimulatedFigures() throws IOException {
        Invocation.done("evaluate", day, "--out", temp, "--seed", 2, QUICK);
        assertThat(figure(temp, "no-action", "mean")).isNotEqualTo(figure(recovered, "no-action", "mean"));
    }

    @Test
    void evaluateRepeatsItsPlansAndFigures() throws IOException {
        Path plans = recovered.resolve("plans.csv");
        Invocation.done("check", day, "--plans", plans);
        Invocation.done("evaluate", day, "--plans", plans, "--out", temp, QUICK);
        assertThat(temp.resolve("plans.csv")).hasSameBinaryContentAs(plans);
        Map<String, Map<String, String>> expected = summary(recovered);
        expected.values().forEach(row -> row.putAll(Map.of("proven", "", "gap", "")));
        assertThat(summary(temp)).isEqualTo(expected);
    }

    @Test
    void planThenImproveInPlaceGivesTheSamePlans() throws IOException {
        Invocation.done("plan", day, "--out", temp);
        assertThat(summary(temp).get("1")).containsEntry("mean", "");
        assertThat(Files.readString(temp.resolve("run.json"))).doesNotContain("cluster_start");
        Invocation.done(
                "improve", day, "--plans", temp.resolve("plans.csv"), "--out", temp, "--force", "--reroute", QUICK);
        assertThat(temp.resolve("plans.csv")).hasSameBinaryContentAs(recovered.resolve("plans.csv"));
    }

    @Test
    void improveKeepsGivenNamesAndSaysWhenItMustChooseAnother() throws IOException {
        Invocation again =
                Invocation.done("improve", day, "--plans", recovered.resolve("plans.csv"), "--out", temp, QUICK);
        assertThat(summary(temp).keySet())
                .startsWith("no-action", "controller", "1", "1-improved-2", "1-improved", "1-improved-improved");
        assertThat(again.err() + Files.readString(temp.resolve("run.json"))).contains("goes by the name 1-improved-2");
    }

    @Test
    void givenPlansStandBesideOursUnderTheirNamesUnlessTheseClash() throws IOException {
        Path plans = Files.writeString(temp.resolve("mine.csv"), """
                plan,flight,aircraft,delay,cancelled
                mine,TS1,A1,120,false
                mine,TS2,A1,120,false
                1,TS1,,0,true
                1,TS2,,0,true
                """);
        Path out = temp.resolve("out");
        Invocation.done("recover", day, "--plans", plans, "--out", out, QUICK);

        assertThat(summary(out)).containsAllEntriesOf(summary(recovered));
        assertThat(summary(out).keySet()).endsWith("mine", "1-given");
        assertThat(figure(out, "1-given", "cancellations")).isEqualTo(2);
        assertThat(out.resolve("changes.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("TS1 BHX–BER: depart 08:00 (+120)");
    }

    @Test
    void anInfeasibleGivenPlanIsRefusedBeforePlanning() throws IOException {
        Path plans = Files.writeString(
                temp.resolve("mine.csv"), "plan,flight,aircraft,delay,cancelled\nmine,TS2,A2,0,false\n");
        Invocation refused = Invocation.of("recover", day, "--plans", plans, "--out", temp.resolve("out"), QUICK);

        assertThat(refused.status()).isEqualTo(3);
        assertThat(refused.err())
                .contains("mine")
                .doesNotContain(recovery.err().lines().findFirst().orElseThrow());
        assertThat(temp.resolve("out")).doesNotExist();
    }

    @Test
    void eachStepPaysOnARealDay() throws IOException {
        Invocation.done(
                "recover", RealData.path("scenarios/islands-9"), "--out", temp, "--max-plans", 1, "--master", "none");
        assertThat(figure(temp, "1-improved", "mean")).isLessThan(figure(temp, "1", "mean"));
        assertThat(figure(temp, "1", "mean")).isLessThan(figure(temp, "no-action", "mean"));
    }

    private static void assertSameTables(Path results) {
        for (String table : List.of("plans.csv", "summary.csv", "changes.csv", "replications.csv", "report.html")) {
            assertThat(results.resolve(table)).hasSameBinaryContentAs(recovered.resolve(table));
        }
    }
}
