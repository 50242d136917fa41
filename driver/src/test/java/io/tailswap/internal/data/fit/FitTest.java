package io.tailswap.internal.data.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.data.estimation.ModelVariant;
import io.tailswap.internal.data.estimation.ParameterEstimate;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FitTest {
    private static final int DAYS = 100;
    private static final Conventions UTC = Conventions.in(ZoneOffset.UTC);

    private final SimulatedRecords records = new SimulatedRecords(DAYS + 5);
    private final DateRange dates =
            new DateRange(SimulatedRecords.FIRST_DAY, SimulatedRecords.FIRST_DAY.plusDays(DAYS - 1));
    private final Cluster cluster = Cluster.start(new Master("local[2]"));
    private Fit fit;

    @BeforeAll
    void fitOnTimeRecords(@TempDir Path temp) throws IOException {
        cluster.ready().join();
        fit = fitTo(file(temp.resolve("all.csv"), SimulatedRecords.ON_TIME_HEADER, records.onTime));
    }

    @AfterAll
    void stop() {
        cluster.close();
    }

    /** Within four standard errors, which one seed in 1,000 would miss, and these are no larger than stated. */
    @ParameterizedTest
    @CsvSource({
        "EAST, median, 90, 0.12",
        "EAST, shape, 25, 0.4",
        "WEST, median, 80, 0.2",
        "WEST, shape, 18, 0.4",
        "SOLO, departure_shift, -5, 0.4",
        "SOLO, departure_median, 17, 0.45",
        "SOLO, departure_shape, 2.5, 0.08",
        "SOLO, arrival_mean, 1, 0.3",
        "SOLO, arrival_sd, 15, 0.2",
        "WEST, turn_mean, 27, 0.15",
        "WEST, turn_sd, 4, 0.12"
    })
    void knownParametersAreRecovered(String airport, String parameter, double truth, double greatestError) {
        ParameterEstimate estimate = estimate(airport, parameter);
        assertThat(estimate.standardError()).isLessThan(greatestError);
        assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.standardError()));
    }

    @Test
    void taxiTimesAreFreeOfQueueingAndTurnsHaveTheirLeast() {
        assertThat(estimate("EAST", "taxi_out").value()).isEqualTo(11);
        assertThat(estimate("EAST", "taxi_in").value()).isEqualTo(5);
        assertThat(estimate("WEST", "turn_min").value()).isCloseTo(20, within(1.0));
        assertThat(estimate("EAST", "turn_mean").value()).isCloseTo(33, within(0.6));
        assertThat(fit.summary()).isEqualTo("Flights read: 14000. Left out: 0 not flown, 700 on other dates, 0 bad.");
    }

    @Test
    void aPlainTableInShuffledPartsGivesTheSameBytes(@TempDir Path temp) throws IOException {
        List<String> rows = new ArrayList<>(records.plain);
        Collections.shuffle(rows, new Random(1));
        Fit other = fitTo(
                file(temp.resolve("b.csv"), SimulatedRecords.PLAIN_HEADER, rows.subList(0, 5000)),
                file(temp.resolve("a.csv"), SimulatedRecords.PLAIN_HEADER, rows.subList(5000, rows.size())));
        FitFiles.write(fit, temp.resolve("one"));
        FitFiles.write(other, temp.resolve("other"));
        for (String name : List.of(
                "fit.csv", "routes.csv", "airports.csv", "primary_delays.csv", "day_factors.csv", "report.html")) {
            assertThat(temp.resolve("other").resolve(name))
                    .hasSameTextualContentAs(temp.resolve("one").resolve(name));
        }
        assertThat(ScenarioReader.read(temp.resolve("one")).scenario().airports())
                .isEqualTo(fit.fitted().scenario().airports());
    }

    @Test
    void recordsOfOtherAirportsAreRefused(@TempDir Path temp) throws IOException {
        Location file = file(
                temp.resolve("far.csv"),
                SimulatedRecords.ON_TIME_HEADER,
                List.of(records.onTime.get(0).replace("ST", "")));
        assertThatThrownBy(() -> fitTo(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("far.csv: No flight");
        assertThatThrownBy(() -> fitTo(file, file)).hasMessageContaining("given twice");
    }

    private Fit fitTo(Location... files) {
        Instant start = Instant.parse("2026-05-04T08:00:00Z");
        Scenario day = Scenario.builder("shuttle", new Period(start, start.plusSeconds(36_000)))
                .flights(Stream.of("EAST WEST", "WEST EAST", "SOLO EAST")
                        .map(route -> new Flight(
                                route,
                                route.substring(0, 4),
                                route.substring(5),
                                start,
                                start.plusSeconds(6000),
                                route,
                                100))
                        .toList())
                .airports(List.of(Airport.withDefaults("WEST", ZoneOffset.ofHours(-1), 25)))
                .build();
        return Fit.of(SparkSession.builder().getOrCreate(), List.of(files), dates, day, UTC, ModelVariant.EXTENDED);
    }

    private ParameterEstimate estimate(String airport, String parameter) {
        return fit.published().estimates().stream()
                .filter(estimate -> estimate.airport().equals(airport)
                        && estimate.parameter().equals(parameter))
                .findFirst()
                .orElseThrow();
    }

    private static Location file(Path path, String header, List<String> rows) throws IOException {
        return Location.of(Files.writeString(path, header + "\n" + String.join("\n", rows) + "\n"));
    }
}
