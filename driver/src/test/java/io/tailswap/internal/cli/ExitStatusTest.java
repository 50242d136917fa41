package io.tailswap.internal.cli;

import static io.tailswap.internal.cli.SmallDay.QUICK;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.files.problem.WriteException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExitStatusTest {
    @TempDir
    Path temp;

    private Path day;
    private Path out;

    @BeforeEach
    void writeDay() throws IOException {
        day = SmallDay.in(temp.resolve("day"));
        out = temp.resolve("out");
    }

    @ParameterizedTest
    @CsvSource({
        "--master, locl[2], 'locl[2]'",
        "--replications, 0, at least 1",
        "--budget, -1, at least 0",
        "--time-limit, 0, more than 0",
        "--time-limit, NaN, --time-limit",
        "--max-plans, 0, at least 1",
        "--method, slow, slow",
        "--search, strnog, strong-published",
        "--search-set, radus=3, radus",
        "--set, costs.delay_minute=-1, delay_minute",
        "--sed, 1, --seed"
    })
    void aBadOptionGives2(String option, String value, String expected) {
        assertRefused(Invocation.of("recover", day, "--out", out, option, value), 2, expected);
    }

    @Test
    void noCommandGives2() {
        assertRefused(Invocation.of(), 2, "recover");
    }

    @Test
    void badInputGives2AndListsEveryProblem() throws IOException {
        SmallDay.in(
                day, rows -> rows.replaceAll(row -> row.replace(",120", ",-5").replace(",110", ",many")));
        assertRefused(
                Invocation.of("recover", day, "--out", out, QUICK), 2, "flights.csv line 2", "flights.csv line 7");
        assertRefused(Invocation.of("check", temp.resolve("nowhere")), 2, "nowhere");
    }

    @Test
    void anInfeasiblePlanGives3AndNamesPlanFlightAndRule() throws IOException {
        Path plans = plans("mine,TS1,,0,true");
        String[] expected = {"plan mine", "TS2", "'connection'"};
        assertRefused(Invocation.of("check", day, "--plans", plans), 3, expected);
        assertRefused(Invocation.of("evaluate", day, "--plans", plans, "--out", out, QUICK), 3, expected);
        assertRefused(Invocation.of("improve", day, "--plans", plans, "--out", out, QUICK), 3, expected);
    }

    @Test
    void aShortTurnIsOnlyAWarning() throws IOException {
        assertThat(Invocation.done("check", day, "--plans", plans("mine,TS3,A2,20,false"))
                        .err())
                .contains("warning: plan mine breaks the rule 'turn': TS4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no-action", "controller"})
    void anotherPlanWithABaselinesNameIsRenamedAloud(String name) throws IOException {
        Path plans = plans(name + ",TS6,A3,5,false");
        assertThat(Invocation.done("evaluate", day, "--plans", plans, "--out", out, QUICK)
                        .err())
                .contains(name + "-given");
        assertThat(SmallDay.summary(out).keySet()).containsExactly("no-action", "controller", name + "-given");
    }

    @Test
    void earlierResultsAreReplacedOnlyByForce() throws IOException {
        Invocation.done("evaluate", day, "--out", day, QUICK);
        String first = Files.readString(day.resolve("summary.csv"));

        Invocation refused = Invocation.of("evaluate", temp.resolve("never-read"), "--out", day, QUICK);
        assertRefused(refused, 2, "--force");
        assertThat(day.resolve("summary.csv")).hasContent(first);

        Invocation.done("evaluate", day, "--out", day, "--force", "--seed", 2, QUICK);
        assertThat(day.resolve("summary.csv")).content().isNotEqualTo(first);
        assertThat(day.toFile().list())
                .containsExactlyInAnyOrder(
                        "scenario.yaml",
                        "flights.csv",
                        "plans.csv",
                        "summary.csv",
                        "changes.csv",
                        "swaps.csv",
                        "replications.csv",
                        "report.html",
                        "run.json");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anyOtherFailureGives1AndAStackTraceOnlyOnRequest(boolean debug) {
        StringWriter err = new StringWriter();
        Throwable failure = new CompletionException(new IOException("disk full"));
        assertThat(new FailureReporter(new PrintWriter(err), () -> debug).explain(failure))
                .isEqualTo(1);
        assertThat(err.toString()).contains("disk full");
        assertThat(err.toString().contains("\tat ")).isEqualTo(debug);
    }

    @Test
    void aFailedWriteGives1AndNamesTheFileAndTheCause() {
        StringWriter err = new StringWriter();
        Throwable failure =
                new UncheckedIOException(new WriteException("out/a.csv", new IOException("File too large")));
        assertThat(new FailureReporter(new PrintWriter(err), () -> false).explain(failure))
                .isEqualTo(1);
        assertThat(err.toString())
                .startsWith("error: Cannot write to out/a.csv: file too large. Check")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "No space left on device, 1, 'error: Cannot write to standard output: no space left on device'",
        "Broken pipe, 141, ''"
    })
    void lostOutputIsAFailure(String cause, int status, String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException(cause);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                write(0);
            }
        };
        StringWriter err = new StringWriter();
        assertThat(Main.run(failing, new PrintWriter(err), "--version")).isEqualTo(status);
        assertThat(err.toString().replaceFirst("(?s)\\..*", "")).isEqualTo(message);
    }

    private Path plans(String row) throws IOException {
        return Files.writeString(temp.resolve("given.csv"), "plan,flight,aircraft,delay,cancelled\n" + row + "\n");
    }

    private void assertRefused(Invocation invocation, int status, String... expected) {
        assertThat(invocation.err()).contains(expected).doesNotContain("\tat ", "Exception");
        assertThat(invocation.status()).isEqualTo(status);
        assertThat(out).doesNotExist();
    }
}
