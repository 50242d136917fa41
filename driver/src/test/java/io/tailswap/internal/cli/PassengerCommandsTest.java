package io.tailswap.internal.cli;

import static io.tailswap.internal.cli.SmallDay.QUICK;
import static io.tailswap.internal.cli.SmallDay.figure;
import static io.tailswap.internal.cli.SmallDay.summary;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on days with itineraries. */
class PassengerCommandsTest {

    private static final String MARKUP = "<b>=1+1";

    @TempDir
    Path temp;

    @Test
    void recoverListsTheRebookingsAndEvaluateReadsThemBack() throws IOException {
        Path day = temp.resolve("day");
        Path out = temp.resolve("out");
        Invocation.done("generate", "--aircraft", 8, "--disruption", "cancellation", "--itineraries", "--out", day);
        Path itineraries = day.resolve("itineraries.csv");
        Files.writeString(itineraries, Files.readString(itineraries).replace("\nIT", "\n" + MARKUP));

        Invocation run = Invocation.done("recover", day, "--out", out, "--time-limit", 3, "--max-plans", 2, QUICK);
        Invocation.done(
                "evaluate",
                day,
                "--plans",
                out.resolve("plans.csv"),
                "--out",
                temp.resolve("again"),
                "--master",
                "none",
                "--replications",
                5);

        assertThat(run.out()).contains("misconnected", "see rebookings.csv");
        assertThat(summary(out).get("1"))
                .containsEntry("proven", "false")
                .containsEntry("gap", "")
                .containsKeys("misconnected", "mean_misconnected");
        assertThat(out.resolve("rebookings.csv")).content().contains("\n1," + MARKUP, ",cancellation,");
        assertThat(figure(temp.resolve("again"), "1", "cost")).isEqualTo(figure(out, "1", "cost"));
        try (Browser browser = new Browser()) {
            browser.open(out.resolve("report.html"));
            assertThat(browser.texts("#moves td"))
                    .anyMatch(text -> text.startsWith(MARKUP))
                    .contains("Flight cancelled");
            assertThat(browser.texts("#moves b")).isEmpty();
            assertThat(browser.find("#passenger-summary").getText()).contains("are rebooked");
            assertThat(browser.complaints()).isEmpty();
            browser.assertFitsPhone(375);
        }
    }

    @Test
    void exportListsEveryLegAndEveryPassengerOfTheExample() throws IOException {
        Path instance = RealData.checkout().resolve("examples/imports/roadef");

        Path solution = solve(instance, 5);

        assertThat(fieldsOf(solution.resolve("sol_rotations.csv")).map(fields -> fields[0] + " " + fields[6]))
                .containsAll(fieldsOf(instance.resolve("rotations.csv"))
                        .map(fields -> fields[0] + " " + fields[1])
                        .toList());
        assertThat(passengersById(solution.resolve("sol_itineraries.csv")))
                .isEqualTo(passengersById(instance.resolve("itineraries.csv")));
        assertThat(Invocation.of(
                                "export",
                                "roadef",
                                temp.resolve("day"),
                                "--run",
                                temp.resolve("run"),
                                "--plan",
                                "9",
                                "--out",
                                temp.resolve("other"))
                        .err())
                .contains("Give --plan one of no-action, controller, 1");
    }

    @Test
    void exportRefusesAScenarioThatIsNoCompleteImport() {
        Path tiny = RealData.checkout().resolve("examples/tiny");
        Invocation.done("plan", tiny, "--out", temp.resolve("run"));

        Invocation export = Invocation.of(
                "export", "roadef", tiny, "--run", temp.resolve("run"), "--out", temp.resolve("solution"));

        assertThat(export.status()).isEqualTo(2);
        assertThat(export.err()).contains("import roadef --complete");
    }

    @Test
    void anIndependentScorerAgreesToTheCent() throws IOException, InterruptedException {
        Path scorer = RealData.path("../roadef/score.py");
        Path instance = RealData.path("roadef/A03");
        Path solution = solve(instance, 4);

        Process process = new ProcessBuilder(
                        "python3", "-B", scorer.toString(), instance.toString(), solution.toString())
                .redirectErrorStream(true)
                .start();
        String verdict = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(verdict).isZero();
        assertThat(verdict)
                .containsPattern("total +"
                        + String.format(Locale.ROOT, "%.2f", figure(temp.resolve("run"), "1", "cost")) + "\\s");
    }

    private Path solve(Path instance, int seconds) {
        Invocation.done("import", "roadef", instance, "--complete", "--out", temp.resolve("day"));
        Invocation.done(
                "plan", temp.resolve("day"), "--max-plans", 1, "--time-limit", seconds, "--out", temp.resolve("run"));
        assertThat(Invocation.done(
                                "export",
                                "roadef",
                                temp.resolve("day"),
                                "--run",
                                temp.resolve("run"),
                                "--out",
                                temp.resolve("solution"))
                        .err())
                .isEmpty();
        return temp.resolve("solution");
    }

    private static Map<String, Integer> passengersById(Path file) throws IOException {
        return fieldsOf(file)
                .collect(Collectors.toMap(fields -> fields[0], fields -> Integer.parseInt(fields[3]), Integer::sum));
    }

    private static Stream<String[]> fieldsOf(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("%"))
                .map(line -> line.strip().split(" +"));
    }
}
