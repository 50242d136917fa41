package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.data.scenarios.ScenarioWriter;
import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The seeds are fixed, so there are no false alarms. */
class HoldCommandTest {
    private static final Path EXAMPLE = RealData.checkout().resolve("examples/four-airports");
    private static final Path TINY = RealData.checkout().resolve("examples/tiny");
    private static final List<String> QUICK = List.of("--budget", "8000", "--replications", "300");

    /** The last two waves, which take a third of the time. */
    private static final List<String> EVENING = List.of("--now", "15:50");

    @TempDir
    Path temp;

    @Test
    void theExampleIsWhatItsGeneratorWrites() {
        ScenarioWriter.write(FourAirports.scenario(), temp);

        assertThat(ScenarioReader.read(EXAMPLE).checksums())
                .isEqualTo(ScenarioReader.read(temp).checksums());
        assertThat(ScenarioReader.read(EXAMPLE).warnings()).isEmpty();
    }

    @Test
    void meetsTheGoalOnTheExampleWithAPlanThatEvaluateAccepts() throws IOException {
        Invocation run = hold(EXAMPLE, "--budget", 8000, "--reduce-air-delay", "20%");
        Invocation.done(
                "evaluate", EXAMPLE, "--plans", out("plans.csv"), "--master", "none", "--out", temp.resolve("priced"));

        assertThat(run.out()).contains("Goal of 20% less air delay: met.");
        assertThat(summary("air_delay", "after")).isLessThan(0.8 * summary("air_delay", "before"));
        assertThat(summary("weighted_delay", "change")).isNegative();
        assertThat(column(out("holds.csv"), "hold").values())
                .hasSizeGreaterThan(100)
                .allMatch(hold -> Integer.parseInt(hold) >= 1 && Integer.parseInt(hold) <= 30);
        assertThat(column(temp.resolve("priced/summary.csv"), "mean").get("no-action-held"))
                .isEqualTo(column(out("summary.csv"), "after").get("cost"));
    }

    /** With these weights no hold pays, so only the penalty can bring one about. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1.5, 2", "2, 3"})
    void aBindingGoalIsMetWithLittleToSpare(String exponent, int seed) throws IOException {
        hold(
                EXAMPLE,
                QUICK,
                EVENING,
                List.of("--ground-weight", 0, "--air-weight", 0, "--reduce-air-delay", "20%"),
                List.of("--search-set", "penalty_exponent=" + exponent, "--seed", seed));

        assertThat(goal().get("verdict").asText()).isEqualTo("met");
        assertThat(goal().get("reduction").asDouble()).isBetween(0.2, 0.27);
    }

    @Test
    void saysSoWhenAGoalCannotBeMet() throws IOException {
        Invocation run = hold(EXAMPLE, QUICK, EVENING, "--reduce-air-delay", "90%", "--max-hold", 3);

        assertThat(run.out()).contains("Goal of 90% less air delay: not met.", "--max-hold");
        assertThat(goal().get("verdict").asText()).isEqualTo("not met");
        assertThat(column(out("holds.csv"), "hold").values()).isNotEmpty().isSubsetOf("1", "2", "3");
    }

    @Test
    void chargesTheKnockOnDelayOfHolds() throws IOException {
        hold(EXAMPLE, QUICK, EVENING, "--gate-weight", 0.5, "--max-hold", 90, "--reduce-air-delay", "90%");

        assertThat(summary("knock_on", "change")).isGreaterThan(10);
        assertThat(summary("weighted_delay", "after"))
                .isCloseTo(
                        0.5 * (summary("held", "after") + summary("knock_on", "after"))
                                + 2 * summary("ground_delay", "after")
                                + 4 * summary("air_delay", "after"),
                        within(0.05));
    }

    @Test
    void holdsNothingWhereNothingPays() throws IOException {
        Invocation run = hold(TINY, QUICK);

        assertThat(run.out()).contains("No holds were found that pay.");
        assertThat(column(out("holds.csv"), "hold")).isEmpty();
    }

    @Test
    void addsItsHoldsToTheChosenPlanOfAFile() throws IOException {
        Path plans = Files.writeString(
                temp.resolve("mine.csv"),
                "plan,flight,aircraft,delay,cancelled\na,TS101,AC101,40,false\nb,TS101,AC101,5,false\n");

        Invocation unsure = Invocation.of("hold", EXAMPLE, "--plans", plans, "--master", "none", "--out", out(""));
        hold(EXAMPLE, QUICK, "--plans", plans, "--plan", "a", "--max-hold", 10);

        assertThat(unsure.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(unsure.err()).contains("Give --plan one of no-action, controller, a, b.");
        int hold = Integer.parseInt(column(out("holds.csv"), "hold").getOrDefault("TS101", "0"));
        assertThat(hold).isBetween(0, 10);
        assertThat(Files.readString(out("plans.csv"))).contains("\na-held,TS101,AC101," + (40 + hold) + ",");
    }

    @ParameterizedTest
    @CsvSource({
        "--reduce-air-delay, 0.2, written as in 20%",
        "--reduce-air-delay, 120%, at most 100%",
        "--max-hold, 0, from 1 to 1440",
        "--air-weight, -1, from 0 to 1000000",
        "--replications, 1, at least 2",
        "--search-set, penalty_exponent=3, a number from 1 to 2",
        "--plan, 7, There is no plan \"7\""
    })
    void refusesABadOptionAndWritesNothing(String option, String value, String message) {
        Invocation run = Invocation.of("hold", TINY, option, value, "--master", "none", "--out", out(""));

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains(message);
        assertThat(out("")).doesNotExist();
    }

    @Test
    void thePageShowsTheVerdictAndEveryHold() throws IOException {
        hold(EXAMPLE, QUICK, EVENING, "--reduce-air-delay", "20%", "--set", "name=<b>x</b>");

        try (Browser browser = new Browser()) {
            browser.open(out("report.html"));

            assertThat(browser.texts("#title, #headline"))
                    .containsExactly("<b>x</b>", "Goal of 20% less air delay: met.");
            assertThat(browser.texts("#holds td:first-child"))
                    .containsExactlyElementsOf(column(out("holds.csv"), "hold").keySet());
            assertThat(browser.complaints()).isEmpty();
            browser.assertFitsPhone(360);
        }
    }

    private Invocation hold(Path scenario, Object... options) {
        List<Object> words = new ArrayList<>(List.of("hold", scenario, "--master", "none", "--out", out("")));
        words.addAll(List.of(options));
        return Invocation.done(words.toArray());
    }

    private Path out(String file) {
        return temp.resolve("out").resolve(file);
    }

    private JsonNode goal() throws IOException {
        return new ObjectMapper().readTree(out("run.json").toFile()).get("goal");
    }

    private double summary(String measure, String heading) throws IOException {
        return Double.parseDouble(column(out("summary.csv"), heading).get(measure));
    }

    /** By the first cell of each row. */
    private static Map<String, String> column(Path table, String heading) throws IOException {
        List<List<String>> rows = Files.readAllLines(table).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        Map<String, String> cells = new LinkedHashMap<>();
        rows.stream()
                .skip(1)
                .forEach(row -> cells.put(row.get(0), row.get(rows.get(0).indexOf(heading))));
        return cells;
    }
}
