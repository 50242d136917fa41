package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignCommandTest {
    private static final String FUNCTIONS = """
            scenarios: [{function: [bowl, hinge], noise: 5}]
            searches: [{search: strong, budget: 600}]
            replications: 50
            """;

    @TempDir
    Path temp;

    @Test
    void aKilledDriverResumesToTheBytesOfAnUnbrokenRunOnThreads() throws Exception {
        Path file = file(FUNCTIONS + "macro_replications: 100\n");
        Path broken = temp.resolve("broken");
        Process driver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@" + RealData.checkout().resolve("conf/jvm.options"),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + temp,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "campaign",
                        file.toString(),
                        "--master",
                        "local[1]",
                        "--out",
                        broken.toString())
                .redirectErrorStream(true)
                .redirectOutput(temp.resolve("log").toFile())
                .start();
        try {
            Instant deadline = Instant.now().plusSeconds(300);
            while (parts(broken).isEmpty() && driver.isAlive() && Instant.now().isBefore(deadline)) {
                Thread.sleep(10);
            }
        } finally {
            driver.destroyForcibly().waitFor();
        }
        List<Path> kept = parts(broken);
        assertThat(kept).as(Files.readString(temp.resolve("log"))).isNotEmpty();
        assertThat(broken.resolve("runs.csv")).doesNotExist();

        String resumed = Invocation.done("campaign", file, "--master", "local[2]", "--out", broken)
                .out();
        Path whole = temp.resolve("whole");
        Invocation.done("campaign", file, "--master", "none", "--out", whole);

        assertThat(resumed).containsPattern("200 runs: [1-9]\\d* done now, [1-9]\\d* found stored");
        assertThat(parts(broken)).containsAll(kept);
        for (String name : List.of("runs.csv", "summary.csv", "report.html")) {
            assertThat(broken.resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
        }
    }

    @Test
    void growsShrinksAndRefusesOtherInputs() throws IOException {
        Path file = file("scenarios: [" + RealData.checkout().resolve("examples/tiny") + "]\n"
                + "max_plans: 1\nsearches: [{budget: 500, variables: all}]\nreplications: 50\n");
        Path out = temp.resolve("out [1]");
        List<Object> command = List.of("campaign", file, "--master", "none", "--out", out, "--set");
        assertThat(Invocation.done(command, "macro_replications=2").err()).contains("Finding plans");
        List<String> two = Files.readAllLines(out.resolve("runs.csv"));
        assertThat(two).hasSize(3).element(2).asString().startsWith("tiny,1,strong budget=500 variables=all,1,");

        Invocation grown = Invocation.done(command, "macro_replications=5");
        assertThat(grown.out()).contains("3 done now, 2 found stored");
        assertThat(grown.err()).doesNotContain("Finding plans");
        assertThat(Files.readAllLines(out.resolve("runs.csv"))).hasSize(6).startsWith(two.toArray(String[]::new));

        List<Path> stored = parts(out);
        assertThat(Invocation.done(command, "macro_replications=2").out()).contains("0 done now");
        assertThat(Files.readAllLines(out.resolve("runs.csv"))).isEqualTo(two);

        Invocation refused = Invocation.of(command, "seed=2");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("seed was 1, but is now 2", "--force");
        assertThat(parts(out)).isEqualTo(stored);
    }

    private Path file(String yaml) throws IOException {
        return Files.writeString(temp.resolve("campaign.yaml"), yaml);
    }

    private static List<Path> parts(Path out) throws IOException {
        if (!Files.isDirectory(out.resolve("runs"))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(out.resolve("runs"))) {
            return files.sorted().toList();
        }
    }
}
