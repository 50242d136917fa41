package io.tailswap.deploy.hadoop;

import static io.tailswap.deploy.hadoop.S3Server.BUCKET;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.deploy.Child;
import io.tailswap.deploy.LocalCluster;
import io.tailswap.internal.files.location.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cluster jar on standalone Spark, with its inputs and results on an S3-compatible server. */
class S3IT {
    private static final String TINY = BUCKET + "/inputs/tiny";

    @AutoClose
    private static S3Server server;

    private static RemoteFiles files;
    private static Examples examples;
    private static LocalCluster cluster;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException, InterruptedException {
        cluster = new LocalCluster(folder);
        server = new S3Server(folder);
        files = server.createBucket();
        examples = Examples.uploadedTo(files, BUCKET + "/inputs", folder);
        cluster.script("cluster", "start", "--workers", 2).ends(0);
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        cluster.script("cluster", "stop").ends(0);
        // JUnit would warn of every link to a jar.
        Location.of(cluster.folder().resolve("state")).delete();
    }

    @Test
    void recoverReplacesEarlierResultsOnlyWhenForced() throws IOException, InterruptedException {
        String out = BUCKET + "/recovered";
        submit("plan", TINY, "--out", out).ends(0);
        assertThat(submit(Examples.RECOVER, TINY, "--out", out).ends(2)).contains("it already holds", "--force");

        submit(Examples.RECOVER, TINY, "--out", out, "--force").ends(0);
        examples.assertRecovered(files, out);
    }

    @Test
    void aCampaignGrowsFromTheRunsThatExecutorsStored() throws IOException, InterruptedException {
        String out = BUCKET + "/study";
        List<String> campaign = List.of("campaign", BUCKET + "/inputs/study.yaml", "--out", out);
        submit(campaign, "--set", "macro_replications=5").ends(0);

        assertThat(submit(campaign).ends(0)).contains("60 runs: 50 done now, 10 found stored");
        examples.assertStudied(files, out);
    }

    @Test
    void aWrongSecretIsExplained() throws IOException, InterruptedException {
        String printed = cluster.script(
                        "submit", server.options(), "--conf=spark.hadoop.fs.s3a.secret.key=wrong", "--", "check", TINY)
                .ends(2);

        assertThat(printed)
                .contains("error: " + TINY, "access is denied", "credentials")
                .doesNotContain("\tat ");
    }

    @Test
    void aMissingBucketIsExplained() throws IOException, InterruptedException {
        assertThat(submit("plan", TINY, "--out", "s3a://absent/out").ends(2))
                .contains("s3a://absent/out", "there is no such bucket")
                .doesNotContain("\tat ");
    }

    @Test
    void aConnectorWithoutItsLibrariesIsExplained(@TempDir Path temp) throws IOException, InterruptedException {
        String withoutSdk = Files.readString(LocalCluster.CHECKOUT.resolve("deploy/target/spark.classpath"))
                .replaceAll("[^:]*/awssdk/[^:]*:?", "");
        ProcessBuilder submit = new ProcessBuilder(
                Child.JAVA, "-cp", withoutSdk, "org.apache.spark.deploy.SparkSubmit", "--master=local[1]");
        submit.command().addAll(server.options());
        submit.command().addAll(List.of(LocalCluster.CHECKOUT + "/driver/target/tailswap.jar", "check", TINY));

        assertThat(Child.start(submit, temp).ends(2))
                .contains("error: " + TINY, "its connector lacks the class software/amazon/awssdk", "--jars")
                .doesNotContain("\tat ");
    }

    private static Child submit(Object... command) throws IOException {
        return cluster.script("submit", server.options(), "--", List.of(command));
    }
}
