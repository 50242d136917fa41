package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.maths.tuning.Trial;
import io.tailswap.internal.studies.preset.PresetFile;
import io.tailswap.internal.studies.tune.TrialLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole studies, as a user runs them. */
class TuneCommandTest {
    /** The cost is least at x = 7, where the defaults are at 1. It fails near x = 3, and stalls on request. */
    private static final String SCRIPT = """
            echo "$1 $2" >> calls
            while [ -e stall ] && [ -e out/trials.json ]; do touch stalled; sleep 0.05; done
            [ "$1" = 3 ] && { echo '<b>three</b>' >&2; exit 1; }
            echo "cost=$(( ($1 - 7) * ($1 - 7) + $2 % 2 ))"
            echo "size: $1"
            """;

    private static final String STUDY = """
            command: [sh, model.sh, "{x}", "{seed}"]
            parameters:
              x: {type: integer, from: 0, to: 12, default: 1}
            outputs: {cost: minimise, size: watch}
            initial_runs: 5
            batches: 2
            batch_size: 2
            confirmations: 3
            """;

    private static final List<String> FILES = List.of("trials.json", "runs.csv", "confirmation.csv", "report.html");
    private static final Path EXAMPLES = RealData.checkout().resolve("examples/tuning");

    private final Path temp;
    private final Path study;
    private final Path out;

    TuneCommandTest(@TempDir Path temp) throws IOException {
        this.temp = temp;
        Files.writeString(temp.resolve("model.sh"), SCRIPT);
        study = Files.writeString(temp.resolve("study.yaml"), STUDY);
        out = temp.resolve("out");
    }

    @Test
    void findsTheBestPastAFailureAndConfirmsItOnFreshSeeds() throws IOException {
        Invocation tuned = tune(out);

        assertThat(out.resolve("values.yaml")).content().contains("beat the defaults on 3 fresh seeds", "x: 7\n");
        assertThat(out.resolve("runs.csv")).content().contains("\n0,0,1,", "Exit status 1: <b>three</b>");
        assertThat(tuned.err()).contains("1 of the runs failed");
        List<String> seeds = Files.readAllLines(temp.resolve("calls")).stream()
                .map(call -> call.split(" ", 2)[1])
                .toList();
        assertThat(seeds.subList(0, 10)).containsOnly(seeds.get(0));
        assertThat(Set.copyOf(seeds.subList(10, 16))).hasSize(3).doesNotContain(seeds.get(0));
    }

    @Test
    void keepsTheDefaultsIfTheBestRunWasLuck() throws IOException {
        Files.writeString(
                temp.resolve("model.sh"), "[ -e out/report.html ] && echo cost=$1 || echo cost=-$1; echo size=1");

        tune(out, "--set", "batches=0");

        assertThat(out.resolve("values.yaml")).content().contains("The defaults are kept: run", "x: 1\n");
    }

    @Test
    void keepsDefaultsThatBeatTheWholeRange() {
        tune(out, "--set", "parameters.x={type: integer, from: 9, to: 30, default: 7}");

        assertThat(out.resolve("values.yaml")).content().contains("no run beat them", "x: 7\n");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void resumesAfterAKillAsIfUnbroken(boolean forcibly) throws Exception {
        Path stall = Files.createFile(temp.resolve("stall"));
        Process driver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + temp,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "tune",
                        study.toString(),
                        "--out=" + out,
                        "--master=none")
                .redirectErrorStream(true)
                .redirectOutput(temp.resolve("log").toFile())
                .start();
        while (driver.isAlive() && !Files.exists(temp.resolve("stalled"))) {
            Thread.sleep(20);
        }
        if (forcibly) {
            driver.destroyForcibly();
        } else {
            driver.destroy();
        }
        driver.waitFor();
        Files.delete(stall);

        assertThat(tune(out).err()).startsWith("6 of 10 runs stored");
        tune(temp.resolve("unbroken"));
        assertSameFiles(out, temp.resolve("unbroken"));
    }

    @Test
    void aSearchGivesEqualBytesOnSparkAndSkipsWhatItRefuses() throws IOException {
        List<Object> command = List.of(
                "tune",
                EXAMPLES.resolve("quick.yaml"),
                "--set",
                "parameters.largest_radius={from: 5, to: 60}",
                "--set",
                "repeats=1");
        Invocation.done(command, "--master", "none", "--out", out);
        Invocation.done(command, "--master", "local[2]", "--out", temp.resolve("spark"));

        assertSameFiles(out, temp.resolve("spark"));
        assertThat(TrialLog.read(Location.of(out)).trials())
                .hasSize(13)
                .allMatch(trial -> trial.succeeded() && trial.values()[0] <= trial.values()[2]);
        assertThat(PresetFile.read(Location.of(out.resolve("preset.yaml"))).effectiveBudget())
                .isEqualTo(600);
    }

    @Test
    void noRunOfTheExampleCommandFails() throws IOException {
        Invocation.done(
                "tune", EXAMPLES.resolve("branin.yaml"), "--set", "batches=1", "--master", "none", "--out", out);

        List<Trial> trials = TrialLog.read(Location.of(out)).trials();
        assertThat(trials).allMatch(Trial::succeeded);
        assertThat(trials.get(0).outputs()).containsExactly(20.6021, 4.5, 5);
    }

    @Test
    void refusesAnotherStudyUnlessForcedAndRepeatsNoRun() throws IOException {
        tune(out);
        Files.delete(temp.resolve("calls"));

        tune(out);
        Invocation other = Invocation.of("tune", study, "--out", out, "--set", "parameters.x.to=13");

        assertThat(temp.resolve("calls")).doesNotExist();
        assertThat(other.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(other.err()).contains("parameter x was integer from 0 to 12");
        assertThat(tune(out, "--seed", 2, "--force").err()).startsWith("0 of 10");
    }

    @Test
    void aCommandThatNeverWorksLeavesTheFolderFree() {
        Invocation broken =
                Invocation.of("tune", study, "--out", out, "--master", "none", "--set", "outputs.speed=watch");

        assertThat(broken.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(broken.err()).contains("All 6 runs", "speed=1.5");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void predictsWarnsOutsideTheRangesAndRefusesBadInput() throws IOException {
        tune(out);

        Invocation inside = Invocation.done("tune", "predict", out, "x=11");
        Invocation outside = Invocation.done("tune", "predict", out, "x=40");

        assertThat(inside.out()).contains("size=11");
        assertThat(inside.err()).isEmpty();
        assertThat(outside.out()).contains("size=40");
        assertThat(outside.err()).contains("x is 40, outside its range (0 to 12)");
        assertThat(Invocation.of("tune", "predict", out, "x=1.5").err()).contains("must be a whole number");
        assertThat(Invocation.of("tune", "predict", out, "y=1").err()).contains("for one of x");
        assertThat(Invocation.of("tune", "predict", out, "x=1", "x=2").err()).contains("x is given twice");
        assertThat(Invocation.of("tune", "predict", temp).err()).contains("no folder with a trials.json");
        String whole = Files.readString(out.resolve("trials.json"));
        for (String damaged : List.of("", "null", whole.substring(0, 200), whole.replace("[1.0]", "[]"))) {
            Files.writeString(out.resolve("trials.json"), damaged);
            assertThat(Invocation.of("tune", "predict", out).err()).contains("is damaged");
        }
        Files.writeString(out.resolve("trials.json"), "{\"format\": 2}");
        assertThat(Invocation.of("tune", "predict", out).err()).contains("Upgrade Tailswap");
    }

    @Test
    void thePageShowsTwoObjectivesAndKeepsTextAsText() throws IOException {
        tune(out, "--set", "outputs.size=minimise");

        try (Browser browser = new Browser()) {
            browser.open(out.resolve("report.html"));

            assertThat(browser.complaints()).isEmpty();
            assertThat(browser.texts("#progress .mark")).hasSize(9);
            assertThat(browser.texts("#predictions .mark")).hasSize(4);
            assertThat(browser.texts("#front .ring")).isNotEmpty();
            assertThat(browser.texts("#correlations tbody tr").get(0))
                    .startsWith("x")
                    .endsWith("+1.00");
            assertThat(browser.texts("#runs td")).contains("Exit status 1: <b>three</b>");
            browser.assertFitsPhone(360);
        }
    }

    private Invocation tune(Path folder, Object... options) {
        return Invocation.done("tune", study, "--out", folder, "--master", "none", List.of(options));
    }

    private static void assertSameFiles(Path one, Path other) {
        FILES.forEach(name -> assertThat(one.resolve(name)).hasSameBinaryContentAs(other.resolve(name)));
    }
}
