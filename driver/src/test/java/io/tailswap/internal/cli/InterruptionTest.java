package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.tailswap.internal.fixture.RealData;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Signals to a real process. They are SIGTERM, since a build in the background passes Ctrl-C on as ignored. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class InterruptionTest {
    @TempDir
    Path temp;

    private final List<Process> children = new ArrayList<>();

    @AfterEach
    void endChildren() {
        children.forEach(Process::destroyForcibly);
    }

    @Test
    void theFirstSignalKeepsWhatWasFoundAndSparkEvaluatesIt() throws IOException, InterruptedException {
        Process child = recover("--master", "local[2]", "--replications", "50");
        BufferedReader err = child.errorReader(StandardCharsets.UTF_8);
        signalAfter("Improving delays", err, child);

        assertThat(err.lines().toList()).anyMatch(line -> line.startsWith("warning: the run was interrupted"));
        assertThat(child.waitFor()).isZero();
        assertThat(new ObjectMapper()
                        .readTree(temp.resolve("run.json").toFile())
                        .at("/interrupted")
                        .asBoolean())
                .isTrue();
        assertThat(SmallDay.figure(temp, "1", "mean")).isPositive();
    }

    @Test
    void theSecondSignalAborts() throws IOException, InterruptedException {
        Process child = recover("--master", "none", "--replications", "5000000");
        BufferedReader err = child.errorReader(StandardCharsets.UTF_8);
        signalAfter("Finding plans", err, child);
        signalAfter("Interrupt again", err, child);

        assertThat(child.waitFor()).isEqualTo(143);
        assertThat(temp.resolve("run.json")).doesNotExist();
    }

    private Process recover(String... options) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + RealData.checkout().resolve("conf/jvm.options"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "recover",
                SmallDay.in(temp.resolve("day")).toString(),
                "--out",
                temp.toString(),
                "--search",
                "strong-published",
                "--budget",
                "1000000000"));
        words.addAll(List.of(options));
        Process child =
                new ProcessBuilder(words).redirectOutput(Redirect.DISCARD).start();
        children.add(child);
        return child;
    }

    private static void signalAfter(String text, BufferedReader err, Process child) {
        assertThat(err.lines().anyMatch(line -> line.contains(text))).as(text).isTrue();
        // Process.destroy would also close the streams.
        child.toHandle().destroy();
    }
}
