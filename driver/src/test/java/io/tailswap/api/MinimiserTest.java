package io.tailswap.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.maths.search.catalogue.Searches;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinimiserTest {
    private static final double[] LOWER = {0};
    private static final double[] UPPER = {60};
    private static final double[] START = {50};
    private static final Options OPTIONS = Options.defaults().withBudget(2000);
    private static final Simulation BOWL = (point, random) -> Math.pow(point[0] - 20 + random.nextGaussian(), 2);

    /** Each search must close 95% of the gap to the known optimum. The seed is fixed, so there are no false alarms. */
    @Test
    void theManualsExampleFindsItsOptimumWithEverySearchAndTheSameOnSpark(@TempDir Path temp) throws Exception {
        String page = Files.readString(RealData.checkout().resolve("docs/own-simulation.md"));
        Path source = Files.writeString(
                temp.resolve("Newsvendor.java"), page.split("```java\n", -1)[1].split("```", -1)[0]);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();

        List<String> lines = java(temp, "Newsvendor");
        assertThat(lines).map(line -> line.split(" ", -1)[0]).isEqualTo(Searches.names());
        double least = 90 * Math.log(4);
        for (String line : lines) {
            String[] words = line.split(" +", -1);
            double cost = newsvendorCost(
                    Double.parseDouble(words[2]), Double.parseDouble(words[3]), Double.parseDouble(words[4]));
            assertThat(cost - least).as(line).isLessThan(0.05 * (newsvendorCost(90, 10, 10) - least));
            assertThat(Double.parseDouble(words[6])).as(line).isCloseTo(cost, within(2 * Double.parseDouble(words[8])));
        }

        String flags = "@" + RealData.checkout().resolve("conf/jvm.options");
        assertThat(java(temp, flags, "-Dspark.master=local[3]", "Newsvendor", "strong"))
                .containsExactly(lines.get(0));
    }

    @Test
    void theSeedAloneDecidesTheResultEvenIfTheSimulationSpoilsItsPoint() {
        Simulation spoiler = (point, random) -> {
            double cost = BOWL.run(point, random);
            point[0] = -1;
            return cost;
        };
        Minimum found = minimise(BOWL, OPTIONS);
        found.point()[0] = -1;
        assertThat(found.point()).containsExactly(new double[] {20}, within(1.0));
        assertThat(found).isEqualTo(minimise(spoiler, OPTIONS)).isNotEqualTo(minimise(BOWL, OPTIONS.withSeed(2)));
    }

    /** Each unit lowers the mean by 1, and raises the mean of the worst tenth by 10 × 1.755 − 1. */
    @Test
    void theObjectiveApplies() {
        Simulation gamble = (point, random) -> point[0] * (10 * random.nextGaussian() - 1);
        Options ample = OPTIONS.withBudget(200_000).withSearch("spsa", Map.of());
        assertThat(minimise(gamble, ample).point()[0]).isGreaterThan(55);
        assertThat(minimise(gamble, ample.withObjective("cvar:0.9")).point()[0]).isLessThan(5);
    }

    @Test
    void noBudgetEstimatesTheStart() {
        Minimum found = minimise((point, random) -> point[0], OPTIONS.withBudget(0));
        assertThat(found).hasToString("[50.0]: mean 50.0 +/- 0.0 after 0 replications (budget)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "9 | 1 | 5 | Variable 0 runs from 9.0 to 1.0, but its bounds must be finite",
                "0 | Infinity | 5 | Variable 0 runs from 0.0 to Infinity",
                "NaN | 9 | 5 | Variable 0 runs from NaN to 9.0",
                "0 | 9 | 10 | Variable 0 starts at 10.0, but must start from 0.0 to 9.0.",
                "0 | 9 | NaN | Variable 0 starts at NaN"
            })
    void badBoundsAreExplained(double lower, double upper, double start, String message) {
        assertThatThrownBy(() -> Minimiser.minimise(
                        BOWL, new double[] {lower}, new double[] {upper}, new double[] {start}, OPTIONS))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void arraysOfDifferentLengthsAreRefused() {
        assertThatThrownBy(() -> Minimiser.minimise(BOWL, LOWER, new double[2], START, OPTIONS))
                .hasMessageStartingWith("There are 1 lower bounds, 2 upper bounds and 1 starting values.");
    }

    @Test
    void aFailedReplicationNamesItsPoint() {
        assertThatThrownBy(() -> minimise((point, random) -> Double.NaN, OPTIONS))
                .isInstanceOf(SimulationException.class)
                .hasMessageStartingWith("The simulation returned NaN at [50.0].");
        IOException own = new IOException("no data");
        Simulation failing = (point, random) -> {
            throw own;
        };
        assertThatThrownBy(() -> minimise(failing, OPTIONS))
                .isInstanceOf(SimulationException.class)
                .hasMessage("The simulation failed at [50.0]: java.io.IOException: no data")
                .cause()
                .isSameAs(own);
    }

    @Test
    void onlySparkNeedsTheSimulationToBeSerialisable() {
        Optional<Double> unserialisable = Optional.of(7.0);
        Simulation holder = (point, random) -> unserialisable.orElseThrow();
        assertThat(minimise(holder, OPTIONS).mean()).isEqualTo(7);
        assertThatThrownBy(() -> minimise(holder, OPTIONS.withMaster("local")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("cannot be sent to Spark", "java.util.Optional");
    }

    private static Minimum minimise(Simulation simulation, Options options) {
        return Minimiser.minimise(simulation, LOWER, UPPER, START, options);
    }

    /** The example's mean cost in closed form. */
    private static double newsvendorCost(double... stock) {
        double cost = 0;
        for (int good = 0; good < stock.length; good++) {
            double demand = 20 + 10 * good;
            cost += stock[good] - demand + 4 * demand * Math.exp(-stock[good] / demand);
        }
        return cost;
    }

    /** What a JVM of its own prints, with the classes of a folder beside ours. */
    private static List<String> java(Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                folder + File.pathSeparator + System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process java = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(java.waitFor(3, TimeUnit.MINUTES))
                    .as("it ends by itself")
                    .isTrue();
        } finally {
            java.destroyForcibly();
        }
        assertThat(java.exitValue()).as(Files.readString(err)).isZero();
        return Files.readAllLines(out);
    }
}
