package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on a file system that only Hadoop can reach. */
class HadoopUrisTest {
    private static final String REGISTRATION = "spark.hadoop.fs.store.impl";

    @TempDir
    Path temp;

    /** The local disk under the scheme {@code store}. Like HDFS, it does not rename over a file. */
    public static final class Store extends RawLocalFileSystem {
        @Override
        public URI getUri() {
            return URI.create("store:///");
        }

        @Override
        public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to) throws IOException {
            return !exists(to) && super.rename(from, to);
        }

        /** The inherited one can read permissions only through a {@code file:} URI. */
        @Override
        public void access(org.apache.hadoop.fs.Path path, org.apache.hadoop.fs.permission.FsAction action)
                throws IOException {
            if (path.getName().equals("locked")) {
                throw new org.apache.hadoop.security.AccessControlException();
            }
        }
    }

    @BeforeAll
    static void registerScheme() {
        System.setProperty(REGISTRATION, Store.class.getName());
    }

    @AfterAll
    static void forgetScheme() {
        System.clearProperty(REGISTRATION);
    }

    private String uri(String name) {
        return "store://" + temp.resolve(name);
    }

    @Test
    void everyCommandGivesTheBytesThatItGivesOnLocalPaths() throws IOException {
        for (String root : List.of(uri("far away"), temp.resolve("near").toString())) {
            String day = root + "/day";
            String plans = root + "/plan/plans.csv";
            Invocation.done("generate", "--aircraft", 3, "--out", day);
            Invocation.done("plan", day, "--max-plans", 1, "--out", root + "/plan");
            Invocation.done("check", day, "--plans", plans);
            Invocation.done("evaluate", day, "--plans", plans, "--out", root + "/evaluate", SmallDay.QUICK);
            assertThat(Invocation.done("improve", day, "--plans", plans, "--out", root + "/improve", SmallDay.QUICK)
                            .out())
                    .contains("Results are in " + root + "/improve");
        }
        for (String file :
                List.of("day/flights.csv", "plan/plans.csv", "evaluate/summary.csv", "improve/report.html")) {
            assertThat(temp.resolve("far away/" + file)).hasSameBinaryContentAs(temp.resolve("near/" + file));
        }
        assertThat(temp.resolve("far away/improve/run.json")).content().contains(uri("far away/day"));
    }

    @Test
    void replacesEarlierResultsOnlyWhenForcedAndKeepsOtherFiles() throws IOException {
        Path day = SmallDay.in(temp.resolve("day"));
        Path results = Files.createDirectory(temp.resolve("out"));
        for (String name : List.of("plans.csv", "report.html", "notes.txt")) {
            Files.writeString(results.resolve(name), "old");
        }
        assertRefused(Invocation.of("plan", day, "--out", uri("out")), uri("out"), "--force");
        Invocation.done("plan", day, "--out", uri("out"), "--force");
        assertThat(results.toFile().list())
                .containsExactlyInAnyOrder(
                        "plans.csv", "summary.csv", "changes.csv", "swaps.csv", "run.json", "notes.txt");
        assertThat(results.resolve("plans.csv")).content().contains("TS1");
    }

    @Test
    void errorsNameTheUriAndNeverTheCopy() throws IOException {
        Path day = SmallDay.in(temp.resolve("day"));
        Files.createDirectory(temp.resolve("locked"));
        Files.writeString(temp.resolve("plans.csv"), "plan,flight,aircraft,delay,cancelled\n1,TS9,A1,0,false\n");
        assertRefused(Invocation.of("check", uri("absent")), uri("absent"), "no such file or folder");
        assertRefused(Invocation.of("check", uri("locked")), "missing from " + uri("locked"));
        assertRefused(Invocation.of("check", day, "--plans", uri("plans.csv")), uri("plans.csv") + " line 2");
        assertRefused(Invocation.of("plan", day, "--out", uri("plans.csv/out")), "plans.csv is not a folder");
        assertRefused(Invocation.of("plan", day, "--out", uri("locked/out")), "no permission");
        assertRefused(Invocation.of("check", "stroe:///day"), "stroe:///day", "no connector for stroe:");
        assertRefused(Invocation.of("plan", day, "--out", "stroe:///out"), "stroe:///out", "no connector");
    }

    private static void assertRefused(Invocation invocation, String... words) {
        assertThat(invocation.err()).contains(words).doesNotContain("tailswap-", "Exception");
        assertThat(invocation.status()).isEqualTo(ExitStatus.BAD_INPUT);
    }
}
