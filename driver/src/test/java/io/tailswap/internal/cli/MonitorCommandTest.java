package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitorCommandTest {
    @TempDir
    Path temp;

    private Path run;
    private Path log;

    /** A run in which plan 1 costs nothing on eight days of nine. */
    @BeforeEach
    void writeRun() throws IOException {
        run = Files.createDirectory(temp.resolve("run"));
        log = temp.resolve("log.csv");
        Files.writeString(
                run.resolve("replications.csv"),
                IntStream.rangeClosed(1, 9)
                        .mapToObj(day -> "1,%s,%s,%s,1\n".formatted(day, day == 9 ? "70.10" : "0.00", 10 * day))
                        .collect(Collectors.joining("", "plan,replication,cost,delay,format\n", "")));
    }

    @Test
    void aRunStoresTheDaysBehindItsSummary() throws IOException {
        Path out = temp.resolve("evaluated");
        Invocation.done("evaluate", SmallDay.in(temp.resolve("day")), "--out", out, SmallDay.QUICK);
        List<String[]> days = rows(out.resolve("replications.csv")).stream()
                .filter(row -> row[0].equals("no-action"))
                .toList();
        assertThat(days).hasSize(60);
        assertThat(column(days, 2).average().orElseThrow())
                .isCloseTo(SmallDay.figure(out, "no-action", "mean"), within(0.011));
        // Under no-action a minute of departure delay costs 50, and 20 more for not being planned.
        assertThat(days)
                .allSatisfy(day -> assertThat(70 * Double.parseDouble(day[3]))
                        .isPositive()
                        .isLessThan(Double.parseDouble(day[2]) + 1));
        assertThat(Invocation.done(
                                "monitor",
                                "record",
                                "--log",
                                log,
                                "--run",
                                out,
                                "--plan",
                                "no-action",
                                "--observed",
                                days.get(0)[2])
                        .out())
                .contains("level with 1 of 60");
    }

    @Test
    void ranksCostsAndDelaysAndRoundsAnOutcomeAsTheDaysWere() throws IOException {
        assertThat(record("70.099999").out()).contains("above 8 and level with 1 of 9");
        assertThat(record("35", "--measure", "delay").err()).isEmpty();
        assertThat(Double.parseDouble(rows(log).get(0)[4])).isBetween(0.8, 1.0);
        assertThat(Double.parseDouble(rows(log).get(1)[4])).isBetween(0.3, 0.4);

        assertRefused(test("--log", log), "both costs and delays", "--measure");
        assertThat(test("--log", log, "--measure", "delay").out()).contains("Outcomes: 1", "only a gross fault");
    }

    @Test
    void tiesBreakDifferentlyForEachEntryButAlikeForEachSeed() throws IOException {
        List<String> logs = new ArrayList<>();
        for (int seed : new int[] {1, 1, 2}) {
            Files.deleteIfExists(log);
            assertThat(record("0", "--seed", seed).err()).isEmpty();
            assertThat(record("0", "--seed", seed).err()).contains("Entry 1 already has a cost");
            assertThat(column(rows(log), 4).boxed()).doesNotHaveDuplicates().allMatch(u -> u > 0 && u < 0.9);
            logs.add(Files.readString(log));
        }
        assertThat(logs.get(0)).isEqualTo(logs.get(1)).isNotEqualTo(logs.get(2));
        assertThat(test("--log", log).err()).contains("more than one outcome");
    }

    @Test
    void refusesWhatItCannotRecordAndStartsNoLog() throws IOException {
        assertRefused(record("-1"), "--observed");
        assertRefused(record("12,500"), "not a number");
        List<Object> start = List.of("monitor", "record", "--log", log, "--observed", 5, "--run");
        assertRefused(Invocation.of(start, run, "--plan", "2"), "no plan \"2\"", "one of 1");
        assertRefused(Invocation.of(start, temp, "--plan", "1"), "no replications.csv");
        Path days = run.resolve("replications.csv");
        Files.writeString(days, Files.readString(days).replace(",1\n", ",2\n"));
        assertRefused(record("5"), "Upgrade Tailswap");
        assertThat(log).doesNotExist();
    }

    @Test
    void refusesWhatItCannotTest() throws IOException {
        Path values = temp.resolve("values.csv");
        assertRefused(test(), "either --log or --values");
        assertRefused(test("--log", log), "no such file");
        assertRefused(test("--values", Files.writeString(values, "u\n")), "no value");
        assertRefused(test("--values", Files.writeString(values, "u\n0.5\n1.5\nNaN\n")), "line 3", "line 4");
        assertThat(temp.resolve("out")).doesNotExist();
    }

    @Test
    void highRanksMeanForecastsThatAreTooLow() throws IOException {
        Path values = Files.writeString(
                temp.resolve("<b>.csv"),
                IntStream.rangeClosed(1, 30)
                        .mapToObj(i -> Math.cbrt(i / 30.0) + "\n")
                        .collect(Collectors.joining("", "u\n", "")));
        Invocation tested = test("--values", values);
        assertThat(tested.out()).contains("The forecasts are too low");
        assertThat(tested.err()).contains("exactly 0 or 1");
        assertThat(temp.resolve("out/tests.csv")).content().startsWith("test,statistic,p_value,");
        assertThat(column(rows(temp.resolve("out/tests.csv")), 2).boxed())
                .hasSize(6)
                .allMatch(p -> p > 0 && p < 0.01);

        try (Browser browser = new Browser()) {
            browser.open(temp.resolve("out/report.html"));
            assertThat(browser.find("h1").getText()).contains("<b>.csv");
            assertThat(browser.texts("tr.selected")).hasSize(6);
            // Each rank twice, and the six windows of 25.
            assertThat(browser.texts(".mark")).hasSize(30 + 30 + 6);
            assertThat(browser.complaints()).isEmpty();
            browser.assertFitsPhone(360);
        }
    }

    /** With 200 sequences, a sound test leaves these bounds on false alarms less than one time in 1,000. */
    @Test
    void theStudyRaisesFewFalseAlarmsAndFindsTheWorstWorld() throws IOException {
        Path out = power("none", "--decisions", 5, "--repetitions", 200, "--replications", 200, "--budget", 0);
        List<String[]> worlds = rows(out.resolve("power.csv"));
        assertThat(worlds).hasSize(12);
        assertThat(worlds.get(0)).startsWith("1000", "0", "0", "0");
        assertThat(worlds.get(11)).startsWith("2", "0.9");
        assertThat(Double.parseDouble(worlds.get(11)[2])).isGreaterThan(Double.parseDouble(worlds.get(11)[3]));
        assertThat(Double.parseDouble(worlds.get(11)[4])).isGreaterThan(0.2);
        for (int test = 4; test <= 10; test++) {
            assertThat(Double.parseDouble(worlds.get(0)[test])).isBetween(0.01, 0.11);
        }
        try (Browser browser = new Browser()) {
            browser.open(out.resolve("report.html"));
            assertThat(browser.texts("#plots svg")).hasSize(12);
            assertThat(browser.complaints()).isEmpty();
            browser.assertFitsPhone(360);
        }
    }

    @Test
    void theStudyGivesEqualBytesOnSpark() {
        Object[] small = {"--decisions", 2, "--repetitions", 4, "--replications", 10, "--budget", 0};
        Path onThreads = power("none", small);
        Path onSpark = power("local[3]", small);
        for (String file : List.of("power.csv", "report.html")) {
            assertThat(onSpark.resolve(file)).hasSameBinaryContentAs(onThreads.resolve(file));
        }
    }

    private Path power(String master, Object... options) {
        Path out = temp.resolve(master);
        Path day = RealData.checkout().resolve("examples/four-airports");
        Invocation.done(
                "monitor", "power", day, "--plan", "no-action", "--master", master, "--out", out, List.of(options));
        return out;
    }

    private Invocation record(String observed, Object... options) {
        return Invocation.of(
                "monitor",
                "record",
                "--log",
                log,
                "--run",
                run,
                "--plan",
                "1",
                "--observed",
                observed,
                List.of(options));
    }

    private Invocation test(Object... options) {
        return Invocation.of("monitor", "test", "--out", temp.resolve("out"), List.of(options));
    }

    private static void assertRefused(Invocation invocation, String... words) {
        assertThat(invocation.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(invocation.err()).contains(words);
    }

    private static List<String[]> rows(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static DoubleStream column(List<String[]> rows, int index) {
        return rows.stream().mapToDouble(row -> Double.parseDouble(row[index]));
    }
}
