package io.tailswap.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TailswapTest {
    private static final Path TINY = RealData.checkout().resolve("examples/tiny");
    private static final Options QUICK =
            Options.defaults().withReplications(50).withBudget(500).withMaxPlans(2);

    @Test
    void writtenPlansEvaluateToTheSameForecasts(@TempDir Path temp) throws IOException {
        Scenario day = Scenario.read(TINY);
        Result recovered = Tailswap.recover(day, QUICK);
        recovered.write(temp);
        Result evaluated = Tailswap.evaluate(day, temp.resolve("plans.csv"), QUICK);

        assertThat(recovered.plan("1").orElseThrow().proven()).isTrue();
        for (Plan plan : recovered.plans()) {
            Plan again = evaluated.plan(plan.name()).orElseThrow();
            assertThat(again.assignments()).hasSize(10).isEqualTo(plan.assignments());
            assertThat(again.forecast().mean()).isEqualTo(plan.forecast().mean());
        }
        assertThatThrownBy(() -> evaluated.write(temp)).isInstanceOf(IOException.class);
        evaluated.overwrite(temp);
        assertThat(temp.resolve("run.json")).content().contains("\"evaluate\"", "--plans");
    }

    @Test
    void anOverridePricesAGivenPlan(@TempDir Path temp) throws IOException {
        Scenario day = Scenario.read(TINY, Map.of("costs.delay_minute", "80"));
        Plan plan = Tailswap.evaluate(day, plans(temp, "mine,TS302,G-TSAC,15,false"), QUICK)
                .plan("mine")
                .orElseThrow();

        assertThat(plan.cost()).isEqualTo(15 * 80);
        assertThat(plan.assignments())
                .filteredOn(each -> each.delay() > 0)
                .extracting(Assignment::flight)
                .containsExactly("TS302");
    }

    @Test
    void refusalsHaveTheirOwnTypes(@TempDir Path temp) {
        Scenario day = Scenario.read(TINY);
        assertThatThrownBy(() -> Scenario.read(TINY, Map.of("costs.delay_minute", "dear")))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.problems()).anyMatch(problem -> problem.contains("dear")));
        assertThatThrownBy(() -> Tailswap.evaluate(day, plans(temp, "mine,XX1,G-TSAC,0,false"), QUICK))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("XX1");
        assertThatThrownBy(() -> Tailswap.evaluate(day, plans(temp, "mine,TS302,G-TSAA,0,false"), QUICK))
                .isInstanceOfSatisfying(
                        InfeasiblePlanException.class,
                        e -> assertThat(e.breaches()).anyMatch(breach -> breach.contains("connection")));
        assertThatThrownBy(() -> QUICK.withReplications(0)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> QUICK.withTimeLimit(Duration.ZERO)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> QUICK.withMaster("nowhere")).isInstanceOf(IllegalArgumentException.class);
    }

    /** In a JVM of its own, with none of the flags that the launcher and the tests have. */
    @Test
    void theManualsExampleCompilesAndRuns(@TempDir Path temp) throws Exception {
        String page = Files.readString(RealData.checkout().resolve("docs/java-api.md"));
        Path source = Files.writeString(
                temp.resolve("Example.java"), page.split("```java\n", -1)[1].split("```", -1)[0]);
        Path out = temp.resolve("out.txt");
        Path err = temp.resolve("err.txt");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString(),
                        TINY.toString(),
                        temp.resolve("results").toString())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        command.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process java = command.start();
        try {
            assertThat(java.waitFor(3, TimeUnit.MINUTES))
                    .as("it ends by itself")
                    .isTrue();
        } finally {
            java.destroyForcibly();
        }
        assertThat(err).content().isEmpty();
        assertThat(java.exitValue()).isZero();
        assertThat(out).content().startsWith("no-action").contains("1-improved", "TS101");
        assertThat(temp.resolve("results/run.json")).exists();
    }

    private static Path plans(Path folder, String row) throws IOException {
        return Files.writeString(folder.resolve("mine.csv"), "plan,flight,aircraft,delay,cancelled\n" + row + "\n");
    }
}
