package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioReaderTest {
    private static final String FLIGHTS = """
            flight,origin,destination,departure,arrival,aircraft,passengers
            TS1,BHX,EDI,2026-05-04T06:30,2026-05-04T07:40,A1,70
            TS2,EDI,BHX,2026-05-04T08:15,2026-05-04T09:25,A1,80
            TS3,BHX,EDI,2026-05-04T07:15,2026-05-04T08:25,A2,60
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeSmallestScenario() throws IOException {
        write("scenario.yaml", "format: 1");
        write("flights.csv", FLIGHTS);
    }

    @Test
    void fillsInEveryDefault() {
        LoadedScenario loaded = ScenarioReader.read(folder);

        assertThat(loaded.scenario().name()).isEqualTo(folder.getFileName().toString());
        assertThat(loaded.scenario().window()).isEqualTo(Timetable.period("06:30", "12:25"));
        assertThat(loaded.scenario().costs()).isEqualTo(Costs.DEFAULTS);
        assertThat(loaded.warnings()).isEmpty();
        assertThat(loaded.checksums())
                .containsOnlyKeys("flights.csv", "scenario.yaml")
                .containsEntry("scenario.yaml", "99883026a70613959a3913aec02d8daf8f28efda6bd8d8d2ecb793a44f98c473");
    }

    @Test
    void readsTimesWithoutAnOffsetInTheScenariosZone() {
        assertThat(read("time_zone=europe/london").flights().get(0).departure()).isEqualTo(Timetable.at("05:30"));
    }

    @Test
    void derivesARepairFromAReadyTimeAndTheReverse() {
        // An exponential time with mean 100 has its 0.7 quantile at -100 ln 0.3 = 120.4 minutes.
        assertThat(grounding("repair: {shape: 1, scale: 100}").ready()).isEqualTo(Timetable.at("08:56"));
        // Tables give 106.906 as the 0.7 quantile of chi-squared on 100 degrees of freedom, which is Gamma(50, 2).
        assertThat(grounding("ready: 2026-05-04T09:35").repair().scale()).isCloseTo(160 / 53.453, within(1e-3));
    }

    @Test
    void overridesReachIntoLists() throws IOException {
        write("scenario.yaml", "costs: {delay_minute: 9}\ndisruptions:\n- {kind: delay, flight: TS1, minutes: 5}\n");

        Scenario scenario = read("disruptions[0].minutes=45", "disruptions.0.flight=TS2", "costs.delay_minute=");

        assertThat(scenario.disruptions()).containsExactly(new Disruption.Delay("TS2", 45));
        assertThat(scenario.costs().delayMinute()).isEqualTo(50);
        assertThat(read("disruptions=[]").disruptions()).isEmpty();
    }

    @Test
    void turnDefaultsFollowTheGivenMean() throws IOException {
        write("airports.csv", "airport,runways,turn_mean\nBHX,2,40\nEDI,,\n");

        List<Airport> airports = read().airports();

        assertThat(airports.get(0).peakRunways()).isEqualTo(2);
        assertThat(airports.get(0).refuelTurn()).isEqualTo(new Airport.Turn(45, 4, 38));
        assertThat(airports.get(1)).isEqualTo(Airport.withDefaults("EDI", ZoneId.of("UTC"), 25));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAFileAsWindowsSavesIt(String charset) throws IOException {
        Scenario clean = read();
        Files.delete(folder.resolve("flights.csv"));
        String saved = "\uFEFF"
                + FLIGHTS.replace("flight,", "FLIGHT,").replace(",", " , ").replace("\n", "\r\n,,\r\n");
        Files.write(folder.resolve("Flights.CSV"), saved.getBytes(charset));

        assertThat(read()).isEqualTo(clean);
    }

    @Test
    void readsACodePageAndSaysWhereItMatters() throws IOException {
        Files.writeString(folder.resolve("flights.csv"), FLIGHTS.replace("A2", "Ä2"), StandardCharsets.ISO_8859_1);

        assertThat(ScenarioReader.read(folder).warnings())
                .singleElement()
                .asString()
                .contains("flights.csv line 4", "Ä2", "input.encoding");
        assertThat(read("input.encoding=windows-1251").flights())
                .anyMatch(flight -> flight.aircraft().equals("Д2"));
    }

    @Test
    void listsTheProblemsOfAllFilesAtOnce() throws IOException {
        write("scenario.yaml", "costs:\n  delay_minut: 5\n  cancellation: -1\n");
        write("flights.csv", FLIGHTS.replace("TS2,EDI", "\nTS2,GLA").replace(",60", ",many"));
        write("slots.csv", "airport,from,to\n");

        assertThat(errors())
                .extracting(error -> error.split(":", 2)[0])
                .containsExactly(
                        "flights.csv line 4",
                        "flights.csv line 5",
                        "scenario.yaml line 2",
                        "scenario.yaml line 3",
                        "slots.csv line 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,aircraft,       | ,captain,        | 1 | The column aircraft is missing
            passengers       | pasengers        | 1 | Did you mean passengers?
            passengers       | origin           | 1 | origin appears twice
            TS3              | TS1              | 4 | flight TS1 is already on line 2
            TS2,EDI          | TS2,GLA          | 3 | TS2 leaves from GLA, but TS1 (line 2) lands at EDI
            T07:40           | T06:10           | 2 | TS1 arrives at 2026-05-04T06:10Z, before it departs
            05-04T07:15      | 02-30T07:15      | 4 | is not on the calendar
            2026-05-04T07:15 | 04/05/2026 07:15 | 4 | Set input.date_order
            ,80              | ,1.000            | 3 | Set input.decimal_mark
            ,80              | ,1,000           | 3 | has 8 cells
            TS3              | "TS3             | 4 | is not closed
            """)
    void namesTheLineOfAFaultyFlight(String good, String bad, int line, String message) throws IOException {
        write("flights.csv", FLIGHTS.replace(good, bad));

        assertThat(errors()).allMatch(error -> error.startsWith("flights.csv line " + line + ":"));
        assertThat(errors()).anyMatch(error -> error.contains(message));
    }

    /** A tilde stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            scenario.yaml | format: 2~novelty: 1 | line 1: format "2" is newer
            scenario.yaml | name: a~name: b | line 2: The key name is given twice
            scenario.yaml | max_delay: 60 | Did you mean recovery.max_delay?
            scenario.yaml | costs: 5 | costs is a group of keys
            scenario.yaml | costs: {diversion: NaN} | "NaN" is not a number
            scenario.yaml | costs: {diversion: 1e999} | is out of range
            scenario.yaml | time_zone: Europe/Londn | Did you mean Europe/London?
            scenario.yaml | name: a~costs: {diversion: 1 | line 2: This is not valid YAML
            scenario.yaml | costs: &a {b: *a} | more than 10 levels
            scenario.yaml | window: {start: 2026-05-05T06:00} | holds no whole flight
            scenario.yaml | window: {end: 2027-05-05T06:00} | longer than 14 days
            scenario.yaml | time_zone: Europe/London~window: {start: 2026-03-29T01:30} | does not exist in Europe/London
            scenario.yaml | time_zone: Europe/London~window: {end: 2026-10-25T01:30} | 2026-10-25T01:30+01:00 for the first
            scenario.yaml | disruptions:~- kind: wether | line 2: kind "wether" is not known. Did you mean weather?
            scenario.yaml | disruptions:~- {kind: cancellation, flight: TS9} | line 2: The scenario has no flight "TS9"
            scenario.yaml | disruptions:~- {kind: grounding, aircraft: A1} | has no end
            scenario.yaml | disruptions:~- {kind: grounding, aircraft: X, ready: 2026-05-04T09:00} | no aircraft "X"
            scenario.yaml | disruptions:~- {kind: grounding, aircraft: A1, ready: 2026-05-04T05:00} | Give a later ready
            flights.csv | flight,origin,destination,departure,arrival,aircraft | There are no flights
            airport.csv | airport | Did you mean airports.csv?
            aircraft.csv | aircraft~A3 | line 2: A3 has no flights and no airport
            aircraft.csv | aircraft,type~A1,E175 | flights.csv line 4: The aircraft "A2" is not in aircraft.csv
            aircraft.csv | aircraft,end_airport~A1,BXH | Did you mean BHX?
            slots.csv | airport,from,to,limit~BHX,2026-05-04T09:00,2026-05-04T08:00,1 | is not after from
            maintenance.csv | aircraft,airport,from,to~A1,BHX,2026-05-04T10:00,2026-05-04T12:00~\
            A1,BHX,2026-05-04T11:00,2026-05-04T13:00 | line 3: The check of A1 overlaps the one on line 2
            """)
    void reportsOneFaultOnce(String file, String text, String message) throws IOException {
        write(file, text.replace('~', '\n'));

        assertThat(errors()).singleElement().asString().contains(message);
    }

    @Test
    void warnsOfWhatIsDoubtful() throws IOException {
        write("flights.csv", """
                flight,origin,destination,departure,arrival,aircraft,actual_departure,captain
                TS1,BHX,EDI,2026-05-04T06:30,2026-05-04T08:40,A1,2026-05-04T06:50,
                """);
        write("routes.csv", "origin,destination,median,shape\nBHX,EDI,50,25\n");

        LoadedScenario loaded = ScenarioReader.read(folder);

        assertThat(loaded.scenario().flights().get(0).actualDeparture()).isNull();
        assertThat(loaded.warnings())
                .extracting(Problem::fault)
                .containsExactly(
                        "The column \"captain\" is not known.",
                        "TS1 is not due to leave before the window starts, so its actual times are ignored.",
                        "TS1 takes 130 minutes from BHX to EDI, where about 65 is usual.");
    }

    @Test
    void warnsOfAStrayMarkInANameAndOfAGapAmongPassengers() throws IOException {
        write("flights.csv", FLIGHTS.replace("TS3,BHX", "TS3,BH-X").replace(",80", ","));

        assertThat(ScenarioReader.read(folder).warnings())
                .extracting(Problem::fault)
                .containsExactly(
                        "TS2 has no passengers value, so 100 is assumed.",
                        "The airports \"BH-X\" and \"BHX\" differ only in punctuation or letter form.");
    }

    private Disruption.Grounding grounding(String keys) {
        return (Disruption.Grounding) read("disruptions.0={kind: grounding, aircraft: A1, " + keys + "}")
                .disruptions()
                .get(0);
    }

    private Scenario read(String... overrides) {
        return ScenarioReader.read(folder, List.of(overrides)).scenario();
    }

    private List<String> errors() {
        return catchThrowableOfType(InputException.class, this::read).problems().stream()
                .map(Problem::toString)
                .toList();
    }

    private void write(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
    }
}
