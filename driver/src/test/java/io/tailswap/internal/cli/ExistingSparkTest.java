package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.api.Options;
import io.tailswap.api.Scenario;
import io.tailswap.api.Session;
import io.tailswap.api.Tailswap;
import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.Utils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The API and the commands in a program that also uses Spark. */
class ExistingSparkTest {
    private static final Path TINY = RealData.checkout().resolve("examples/tiny");
    private static final Scenario DAY = Scenario.read(TINY);
    private static final Options ON_SPARK =
            Options.defaults().withReplications(20).withMaster("local[1]");

    @Test
    void theCallersSessionIsUsedAndLeftRunning(@TempDir Path temp) throws IOException {
        // Waits for any context of an earlier test that is still starting or stopping.
        Tailswap.evaluate(DAY, ON_SPARK.withMaster("none"));
        SparkSession spark = SparkSession.builder()
                .master("local[3]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .getOrCreate();
        try {
            Tailswap.evaluate(DAY, ON_SPARK).write(temp.resolve("api"));
            // Only the session knows this file system.
            spark.sparkContext()
                    .hadoopConfiguration()
                    .set("fs.viewfs.mounttable.session.link./day", TINY.toUri().toString());
            String day = "viewfs://session/day";
            Main.main(new String[] {"evaluate", day, "--replications=20", "--out=" + temp.resolve("command")});
            Path study = Files.writeString(
                    temp.resolve("study.yaml"), "{scenarios: [{function: bowl}], macro_replications: 1}");
            Invocation.done("campaign", study, "--out", temp.resolve("study"));
            assertThatThrownBy(() -> Main.main(
                            new String[] {"check", temp.resolve("absent").toString()}))
                    .hasMessageContaining("exit status 2");

            assertThat(temp.resolve("api/run.json")).content().contains("\"master\" : \"local[3]\"");
            assertThat(temp.resolve("command/run.json")).content().contains("\"master\" : \"local[3]\"");
            assertThat(spark.sparkContext().isStopped()).isFalse();
        } finally {
            spark.stop();
        }
    }

    @Test
    void aContextOfOursStopsWithItsLastUser() {
        try (Session session = Tailswap.open(DAY, ON_SPARK)) {
            session.evaluate(ON_SPARK);
            assertThat(Tailswap.evaluate(DAY, ON_SPARK).plans())
                    .isEqualTo(session.evaluate(ON_SPARK).plans());
        }
        assertThat(SparkEnv.get()).isNull();
    }

    @Test
    void aLocalCallLeavesSparksHostNameAlone() {
        Tailswap.evaluate(DAY, ON_SPARK);
        // The build gives Spark this name in the environment.
        assertThat(Utils.localHostName()).isEqualTo("localhost");
    }
}
