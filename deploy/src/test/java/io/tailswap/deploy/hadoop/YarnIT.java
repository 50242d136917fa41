package io.tailswap.deploy.hadoop;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.deploy.Child;
import io.tailswap.deploy.EventLog;
import io.tailswap.deploy.LocalCluster;
import io.tailswap.internal.files.location.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cluster jar through deploy/yarn/submit, with its inputs and results on HDFS. */
class YarnIT {
    private static final String TINY = "hdfs:///inputs/tiny";
    private static final int POLL_MILLISECONDS = 50;

    private static final List<String> SMALL_AND_ON_LOOPBACK = Stream.of(
                    "spark.driver.memoryOverhead=512m",
                    "spark.yarn.appMasterEnv.SPARK_LOCAL_IP=127.0.0.1",
                    "spark.executorEnv.SPARK_LOCAL_IP=127.0.0.1",
                    "spark.yarn.appMasterEnv.JAVA_TOOL_OPTIONS=" + Child.JVM_OPTIONS,
                    "spark.executorEnv.JAVA_TOOL_OPTIONS=" + Child.JVM_OPTIONS)
            .map(setting -> "--conf=" + setting)
            .toList();

    @AutoClose
    private static MiniHadoop hadoop;

    private static RemoteFiles files;
    private static Examples examples;
    private static LocalCluster scripts;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        hadoop = new MiniHadoop(folder);
        files = hadoop.files();
        examples = Examples.uploadedTo(files, "hdfs:///inputs", folder);
        scripts = new LocalCluster(
                folder, Map.of("HADOOP_CONF_DIR", hadoop.configurationFolder().toString(), "SPARK_HOME", ""));
    }

    @AfterAll
    static void deleteLinksToJars() throws IOException {
        // JUnit would warn of each of them.
        Location.of(scripts.folder().resolve("state")).delete();
    }

    @Test
    void recoverInClientModeRunsInBothExecutors(@TempDir Path temp) throws IOException, InterruptedException {
        EventLog events = new EventLog(temp);
        submit(List.of("--deploy-mode", "client", events.options()), Examples.RECOVER, TINY, "--out", "hdfs:///client")
                .ends(0);

        assertThat(events.executorsThatFinishedTasks()).containsExactlyInAnyOrder("1", "2");
        examples.assertRecovered(files, "hdfs:///client");
    }

    @Test
    void recoverInClusterMode() throws IOException, InterruptedException {
        submit(List.of(), Examples.RECOVER, TINY, "--out", "hdfs:///cluster").ends(0);

        examples.assertRecovered(files, "hdfs:///cluster");
    }

    @Test
    void theSecondAttemptAtAForcedCampaignKeepsWhatTheFirstStored() throws IOException, InterruptedException {
        Child client = submit(List.of(), "campaign", "hdfs:///inputs/study.yaml", "--out", "hdfs:///study", "--force");
        while (files.names("hdfs:///study/runs").isEmpty() && client.process().isAlive()) {
            Thread.sleep(POLL_MILLISECONDS);
        }
        List<String> stored = files.names("hdfs:///study/runs");
        hadoop.drivers().forEach(ProcessHandle::destroyForcibly);
        client.ends(0);

        assertThat(hadoop.driverLog(2)).containsPattern("60 runs: [1-9]\\d* done now, [1-9]\\d* found stored");
        assertThat(files.names("hdfs:///study/runs")).containsAll(stored);
        examples.assertStudied(files, "hdfs:///study");
    }

    @Test
    void aCommandThatNeedsNoSparkSucceeds() throws IOException, InterruptedException {
        submit(List.of(), "plan", TINY, "--out", "hdfs:///planned").ends(0);

        assertThat(files.names("hdfs:///planned")).contains("plans.csv", "run.json");
    }

    @Test
    void badInputFailsTheApplicationAndIsExplainedInTheDriversLog() throws IOException, InterruptedException {
        submit(List.of(), "check", "hdfs:///absent").ends(1);

        assertThat(hadoop.driverLog(1)).contains("error: hdfs:///absent", "there is no such file or folder");
    }

    @Test
    void aFolderOfAnotherUserIsRefusedBeforeAnyWork() throws IOException, InterruptedException {
        LocalCluster guest = new LocalCluster(
                scripts.folder(),
                Map.of("HADOOP_CONF_DIR", hadoop.configurationFolder().toString(), "HADOOP_USER_NAME", "guest"));
        String printed = guest.script("submit", "--master=local[1]", "--", "plan", TINY, "--out", "hdfs:///inputs/out")
                .ends(2);

        assertThat(printed)
                .contains("there is no permission to write in hdfs:/inputs. Choose another --out.")
                .doesNotContain("\tat ");
    }

    private static Child submit(List<Object> options, Object... command) throws IOException {
        String sparkJars = Files.readString(LocalCluster.CHECKOUT.resolve("deploy/target/spark.classpath"));
        return scripts.script(
                "yarn/submit",
                List.of("--num-executors=2", "--executor-cores=1", "--executor-memory=640m"),
                List.of("--driver-cores=1", "--driver-memory=1g"),
                SMALL_AND_ON_LOOPBACK,
                // Spark's jars are on every node, so they need not be uploaded for each application.
                "--conf=spark.yarn.jars=local:" + sparkJars.replace(":", ",local:"),
                options,
                "--",
                List.of(command));
    }
}
