package io.tailswap.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.files.location.Location;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cluster jar, through {@code SparkSubmit}, on a master and two worker processes. */
class StandaloneClusterIT {
    private static final Path TINY = LocalCluster.CHECKOUT.resolve("examples/tiny");
    private static final List<String> RESULTS = List.of("plans.csv", "summary.csv", "changes.csv", "report.html");
    private static final String MOUNTED_RESULTS = "viewfs://test/results/spread";
    private static final int POLL_MILLISECONDS = 50;

    private static LocalCluster cluster;

    @TempDir
    Path temp;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException, InterruptedException {
        cluster = new LocalCluster(folder);
        assertThat(cluster.script("cluster", "start", "--workers", 2).ends(0)).contains("spark://127.0.0.1:");
    }

    @AfterAll
    static void stopAndLeaveNothingRunning() throws IOException, InterruptedException {
        List<ProcessHandle> started = new ArrayList<>();
        try {
            for (String name : List.of("master", "worker-1", "worker-2")) {
                started.add(cluster.daemon(name));
                cluster.daemon(name).descendants().forEach(started::add);
            }
        } finally {
            cluster.script("cluster", "stop").ends(0);
        }
        // A process that has ended has no command, even while nobody has collected its status.
        assertThat(started).allMatch(process -> process.info().command().isEmpty());
        assertThat(cluster.script("cluster", "status").ends(1)).contains("No cluster is running");
        // JUnit would warn of every link to a jar.
        Location.of(cluster.folder().resolve("state")).delete();
    }

    @Test
    void refusesToStartTwice() throws IOException, InterruptedException {
        assertThat(cluster.script("cluster", "start").ends(1)).contains("already running");
        assertThat(cluster.script("cluster", "status").ends(0)).contains("master", "worker-1", "worker-2");
    }

    @Test
    void badInputKeepsItsExitStatus() throws IOException, InterruptedException {
        assertThat(cluster.script("submit", "check", temp.resolve("absent")).ends(2))
                .contains("There is no such folder");
    }

    @Test
    void aWrongVersionOfSparkIsNamed() throws IOException, InterruptedException {
        Files.writeString(temp.resolve("spark-version-info.properties"), "version=3.5.6");
        String printed = cluster.script(
                        "submit", "--driver-class-path", temp, "--", "evaluate", TINY, "--out", temp.resolve("out"))
                .ends(1);
        assertThat(printed).contains("error: This is Spark 3.5.6, but Tailswap is built for Spark 4.1.");
    }

    /** The workbook and SCIP bring in the libraries that could clash with Spark's. */
    @Test
    void recoverRunsInBothExecutorsAndGivesTheSameBytes() throws IOException, InterruptedException {
        List<Object> recover = List.of(
                "recover",
                tinyAsWorkbook(),
                List.of("--method", "direct", "--solver", "scip", "--max-plans", 2),
                List.of("--budget", 600, "--replications", 100));
        EventLog events = new EventLog(temp.resolve("events"));
        cluster.withoutSpark(recover, "--out", temp.resolve("alone")).ends(0);
        cluster.script("submit", events.options(), "--", recover, "--out", temp.resolve("spread"))
                .ends(0);
        assertThat(events.executorsThatFinishedTasks()).containsExactlyInAnyOrder("0", "1");
        assertSameBytes(RESULTS);
    }

    @Test
    void aCampaignRunsInBothExecutorsAndLosingOneChangesNoResult() throws IOException, InterruptedException {
        Path study = Files.writeString(temp.resolve("study.yaml"), """
                format: 1
                scenarios: ['%s']
                max_plans: 1
                searches: [{search: strong, budget: 2000}]
                macro_replications: 30
                """.formatted(TINY));
        EventLog events = new EventLog(temp.resolve("events"));
        cluster.withoutSpark("campaign", study, "--out", temp.resolve("alone")).ends(0);
        Child driver = cluster.script(
                "submit", events.options(), mount("results", temp), "--", "campaign", study, "--out", MOUNTED_RESULTS);
        while (events.executorsThatFinishedTasks().size() < 2
                && driver.process().isAlive()) {
            Thread.sleep(POLL_MILLISECONDS);
        }
        cluster.daemon("worker-1").children().forEach(ProcessHandle::destroyForcibly);
        driver.ends(0);

        assertThat(events.executorsThatFinishedTasks()).contains("0", "1");
        assertThat(events.attempts()).extracting(EventLog.Attempt::outcome).contains("ExecutorLostFailure");
        assertThat(Files.readAllLines(temp.resolve("spread/runs.csv"))).hasSize(1 + 30);
        assertSameBytes(List.of("runs.csv"));
    }

    @Test
    void inClusterModeAWorkerRunsTheDriverOnHadoopUris() throws IOException, InterruptedException {
        List<Object> evaluate = List.of("evaluate", "--replications", 100);
        cluster.withoutSpark(evaluate, TINY, "--out", temp.resolve("alone")).ends(0);
        String printed = cluster.script(
                        "submit",
                        List.of("--deploy-mode", "cluster"),
                        List.of(mount("day", TINY), mount("results", temp)),
                        "--",
                        List.of(evaluate, "viewfs://test/day", "--out", MOUNTED_RESULTS))
                .ends(0);
        assertThat(printed).containsPattern("State of driver driver-\\S+ is FINISHED");
        assertSameBytes(RESULTS.stream().filter(name -> !name.endsWith(".html")).toList());
    }

    /** The option that makes a local folder known to Hadoop as {@code viewfs://test/NAME}. */
    private static String mount(String name, Path folder) {
        return "--conf=spark.hadoop.fs.viewfs.mounttable.test.link./" + name + "=" + folder.toUri();
    }

    private void assertSameBytes(List<String> files) {
        for (String file : files) {
            assertThat(temp.resolve("spread").resolve(file))
                    .hasSameBinaryContentAs(temp.resolve("alone").resolve(file));
        }
    }

    private Path tinyAsWorkbook() throws IOException {
        Path day = Files.createDirectory(temp.resolve("day"));
        Files.copy(TINY.resolve("scenario.yaml"), day.resolve("scenario.yaml"));
        List<String> rows = Files.readAllLines(TINY.resolve("flights.csv"));
        try (OutputStream file = Files.newOutputStream(day.resolve("flights.xlsx"));
                Workbook workbook = new Workbook(file, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("flights");
            for (int row = 0; row < rows.size(); row++) {
                String[] cells = rows.get(row).split(",", -1);
                for (int column = 0; column < cells.length; column++) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        return day;
    }
}
