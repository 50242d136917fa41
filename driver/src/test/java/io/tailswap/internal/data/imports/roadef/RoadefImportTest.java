package io.tailswap.internal.data.imports.roadef;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.tailswap.internal.data.imports.Imported;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Slot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoadefImportTest {
    @TempDir
    private Path instance;

    @BeforeEach
    void copyTheExample() throws IOException {
        try (Stream<Path> files = Files.list(RealData.checkout().resolve("examples/imports/roadef"))) {
            for (Path file : files.toList()) {
                Files.copy(file, instance.resolve(file.getFileName()));
            }
        }
    }

    @Test
    void flightsCarryThePassengersOfTheirItinerariesAndBusesAreDropped() {
        Imported imported = read();

        assertThat(imported.scenario().flights())
                .extracting(Flight::name, Flight::aircraft, Flight::passengers, Flight::blockMinutes)
                .containsExactly(
                        tuple("F11/04", "J100#1", 85, 60),
                        tuple("F12/04", "J100#1", 30, 60),
                        tuple("F21/04", "J200#1", 140, 60),
                        tuple("F13/04", "J100#1", 5, 60),
                        tuple("F22/04", "J200#1", 120, 60),
                        tuple("F31/04", "P50#1", 40, 90),
                        tuple("F32/04", "P50#1", 40, 100));
        assertThat(imported.log().summary()).containsExactly("      1 dropped: a trip by bus");
    }

    @Test
    void aCompleteImportSendsAnAircraftToACheckThatFollowsTheWindow() throws IOException {
        Path fleet = instance.resolve("aircraft.csv");
        Files.writeString(
                fleet,
                Files.readString(fleet).replace("04/05/26-15:00-04/05/26-19:00", "05/05/26-03:00-05/05/26-07:00"));

        assertThat(RoadefImport.read(instance, OptionalInt.empty(), true)
                        .scenario()
                        .fleet())
                .extracting(Aircraft::endAirport)
                .containsExactly(null, null, "HUB", null);
    }

    @Test
    void familiesAreTypesAndSparesAndChecksAreKept() {
        Scenario scenario = read().scenario();

        assertThat(scenario.fleet())
                .extracting(Aircraft::name, Aircraft::type, Aircraft::airport)
                .containsExactly(
                        tuple("J100#1", "Jets", "HUB"),
                        tuple("J100#2", "Jets", "HUB"),
                        tuple("J200#1", "Jets", "HUB"),
                        tuple("P50#1", "Props", "SUD"));
        assertThat(scenario.checks()).containsExactly(new PlannedCheck("J200#1", "HUB", hours(15, 19)));
    }

    @Test
    void onlyHoursThatCanBeOverfilledAreSlotsAndCurfewsAreMerged() {
        assertThat(read().scenario().slots())
                .containsExactlyInAnyOrder(
                        new Slot("HUB", hours(12, 13), 1, Movement.ARRIVAL),
                        new Slot("HUB", hours(23, 27), 0, Movement.ARRIVAL),
                        new Slot("HUB", hours(23, 27), 0, Movement.DEPARTURE),
                        new Slot("SUD", hours(16, 19), 0, Movement.DEPARTURE));
        assertThat(RoadefImport.read(instance, OptionalInt.of(420)).scenario().slots())
                .contains(new Slot("SUD", hours(16, 19), 0, Movement.ARRIVAL));
    }

    @Test
    void everyKindOfDisruptionIsCarriedOver() throws IOException {
        edit("alt_flights.csv", "#", "32 04/05/26 -1\n90 04/05/26 15\n#");
        Imported imported = read();
        Scenario scenario = imported.scenario();

        assertThat(scenario.disruptions())
                .hasSize(4)
                .contains(
                        new Disruption.Delay("F31/04", 42),
                        new Disruption.Cancellation("F32/04"),
                        new Disruption.Closure("SUD", hours(16, 19)));
        assertThat(scenario.disruptions(Disruption.Grounding.class))
                .extracting(Disruption.Grounding::aircraft, given -> new Period(given.from(), given.ready()))
                .containsExactly(tuple("J200#1", hours(8, 11)));
        assertThat(imported.log().count("ignored", "a disruption to a bus")).isEqualTo(1);
    }

    @Test
    void thePlannerGetsTheShortestTurnAndTheSimulationTheAircraftsOwn() {
        Scenario scenario = read().scenario();

        assertThat(scenario.recovery()).isEqualTo(new RecoveryRules(5, 225, 30, 50));
        // A transit of 30 minutes, and turns of 50 and 35.
        assertThat(new Schedule(scenario).airport("SUD").turn()).isEqualTo(new Airport.Turn(38.3, 4, 30));
    }

    @Test
    void anEndPositionThatTheScheduleMissesIsListed() throws IOException {
        edit("position.csv", "NOR P50", "SUD P50");

        assertThat(read().log().count("ignored", "an end position that the schedule itself misses"))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            itineraries.csv  | '#'            | ''             | itineraries.csv line 7: The file ends without
            flights.csv      | 11 HUB NOR     | 11,HUB,NOR     | flights.csv line 1: "06:00" is not in airports.csv
            flights.csv      | 00:10+1        | 00:10          | flights.csv line 7: The flight arrives at 00:10
            flights.csv      | 22 SUD         | 21 SUD         | flights.csv line 5: "21" is on an earlier line
            flights.csv      | 22 SUD         | 22 NOR         | rotations.csv line 5: F22/04 leaves from NOR
            flights.csv      | 10:00 11:00 12 | 09:10 11:00 12 | rotations.csv line 3: F13/04 leaves while
            rotations.csv    | 21 04/05/26    | 21 31/04/26    | rotations.csv line 4: "31/04/26" is not a date
            airports.csv     | 1 2 05:00      | 1 2 06:00      | airports.csv line 1: The hours from 6 to 23
            alt_airports.csv | 16:00          | 16:30          | alt_airports.csv line 1: "16:30" is not a whole hour
            alt_flights.csv  | 42             | -2             | alt_flights.csv line 1: "-2" is not a whole number
            config.csv       | 05/05/26       | 05/05/27       | config.csv line 2: The window is longer
            """)
    void aFaultIsRefusedWithItsFileAndLine(String file, String right, String wrong, String message) throws IOException {
        edit(file, right, wrong);

        assertThatThrownBy(this::read).isInstanceOf(InputException.class).hasMessageStartingWith(message);
    }

    /** The counts are those of the instances' files, without buses. */
    @ParameterizedTest
    @CsvSource({
        "A01, 81, 464",
        "A03, 81, 464",
        "A04, 81, 464",
        "A05, 81, 928",
        "B01, 251, 2556",
        "B03, 251, 2556",
        "X01, 614, 6102"
    })
    void realInstancesImportWithSettingsThatSuitThem(String name, int aircraft, int flights) {
        Imported imported = RoadefImport.read(RealData.path("roadef/" + name), OptionalInt.empty());
        Scenario scenario = imported.scenario();
        RecoveryRules rules = scenario.recovery();

        assertThat(scenario.fleet()).hasSize(aircraft);
        assertThat(scenario.flights()).hasSize(flights);
        assertThat(imported.log().count("ignored")).isZero();
        assertThat(scenario.disruptions(Disruption.Delay.class)).allMatch(delay -> delay.minutes() <= rules.maxDelay());
        assertThat(new Schedule(scenario).openFlights().size() * (rules.maxDelay() / rules.delayStep() + 1))
                .isLessThanOrEqualTo(100_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A01", "B01"})
    void withoutItsDisruptionsARealScheduleKeepsEveryRule(String name) {
        Scenario scenario = RoadefImport.read(RealData.path("roadef/" + name), OptionalInt.empty())
                .scenario();
        Schedule calm = new Schedule(scenario.toBuilder().disruptions(List.of()).build());

        assertThat(FeasibilityCheck.violations(calm, Plan.noAction(calm))).isEmpty();
    }

    @Test
    void linesBetweenTwoClosingMarksAreLoggedAndNotRead() throws IOException {
        Files.writeString(instance.resolve("alt_flights.csv"), "#\n\n11 04/05/26 61\n#\n");

        Imported imported = read();

        assertThat(imported.scenario().disruptions(Disruption.Delay.class)).isEmpty();
        assertThat(imported.log().summary())
                .contains("      1 ignored: a line of alt_flights.csv after the \"#\" that closes it");
    }

    private Imported read() {
        return RoadefImport.read(instance, OptionalInt.empty());
    }

    private void edit(String file, String from, String to) throws IOException {
        Files.writeString(
                instance.resolve(file), Files.readString(instance.resolve(file)).replace(from, to));
    }

    private static Period hours(int from, int to) {
        Instant midnight = Instant.parse("2026-05-04T00:00:00Z");
        return new Period(midnight.plus(Duration.ofHours(from)), midnight.plus(Duration.ofHours(to)));
    }
}
