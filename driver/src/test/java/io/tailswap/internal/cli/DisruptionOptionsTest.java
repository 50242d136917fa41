package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tailswap.internal.data.scenarios.Amendments;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.data.scenarios.Updates;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DisruptionOptionsTest {
    @TempDir
    private Path day;

    /** Flights leave for more than a day, so 06:15 comes twice. */
    @BeforeEach
    void writeDay() throws IOException {
        Files.writeString(day.resolve("scenario.yaml"), """
                time_zone: America/New_York
                disruptions: [{kind: delay, flight: F1, minutes: 5}]
                """);
        Files.writeString(day.resolve("flights.csv"), """
                flight,origin,destination,departure,arrival,aircraft
                F1,ATL,MIA,2008-04-17T06:00,2008-04-17T08:00,N1
                F2,MIA,ATL,2008-04-17T15:00,2008-04-17T17:00,N1
                F3,ATL,MIA,2008-04-18T06:30,2008-04-18T08:30,N1
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --ground N1,from=14:00,ready=18:30                    | from=2008-04-17T18:00Z, ready=2008-04-17T22:30Z
            --now 14:00 --ground N1,ready=02:00                   | from=2008-04-17T18:00Z, ready=2008-04-18T06:00Z
            --now 22:00 --ground N1,from=08:00,ready=23:00        | from=2008-04-17T12:00Z, ready=2008-04-18T03:00Z
            --ground aircraft=N1,repair.shape=50,repair.scale=3   | repair={shape=50, scale=3}
            --close ATL,from=23:00,to=01:00                       | from=2008-04-18T03:00Z, to=2008-04-18T05:00Z
            --now 14:00 --close ATL,from=06:15,to=07:00           | from=2008-04-18T10:15Z, to=2008-04-18T11:00Z
            --close ATL,from=2008-04-17T06:15,to=12:00Z           | from=2008-04-17T10:15Z, to=2008-04-17T12:00Z
            --weather MIA,from=14:00,to=16:00,capacity=0.4        | to=2008-04-17T20:00Z, capacity=0.4
            --delay F2,minutes=45 --delay F3,minutes=10           | flight=F2, minutes=45}, {kind=delay, flight=F3, minutes=10
            --cancel F3                                           | kind=cancellation, flight=F3
            """)
    void anOptionAddsToTheScenariosOwnAndIsRecorded(String options, String recorded) throws IOException {
        List<String> words = List.of(options.split(" "));
        Invocation.done("evaluate", day, words, "--master", "none", "--replications", 2, "--out", day.resolve("out"));
        ObjectMapper json = new ObjectMapper();
        JsonNode run = json.readTree(day.resolve("out/run.json").toFile());
        assertThat(json.convertValue(run.at("/scenario/disruptions"), Object.class)
                        .toString())
                .contains(recorded, "flight=F1, minutes=5");
        assertThat(run.at("/settings/disruptions").toString()).contains(words.get(words.size() - 1));
    }

    @Test
    void nowLeavesTheScenariosOwnGroundingWhereItWas() {
        String own = "disruptions.0={kind: grounding, aircraft: N1, ready: 2008-04-17T09:00}";
        assertThat(Invocation.done("check", day, "--set", own, "--now", "14:00").err())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"N2,ATL,MIA", "N2:ATL+MIA", "N2=MIA ATL", "aircraft=N2,airport=ATL,airport=MIA"})
    void locksAndBansReachTheScenarioAndAreRecorded(String ban) throws IOException {
        Files.writeString(day.resolve("aircraft.csv"), "aircraft,airport\nN2,ATL\n");
        Amendments amendments = new Amendments(List.of(), null, List.of(), List.of("F2"), List.of(ban), Updates.NONE);
        Scenario scenario = ScenarioReader.read(day, amendments).scenario();
        assertThat(scenario.flights()).extracting(Flight::isLocked).containsExactly(false, true, false);
        assertThat(scenario.fleet().get(1).limits().bannedAirports()).containsExactly("ATL", "MIA");

        Invocation.done(
                "evaluate",
                day,
                "--lock",
                "F2",
                "--ban",
                ban,
                "--master",
                "none",
                "--replications",
                2,
                "--out",
                day.resolve("out"));
        JsonNode run = new ObjectMapper().readTree(day.resolve("out/run.json").toFile());
        assertThat(run.at("/settings/locks/0").asText()).isEqualTo("F2");
        assertThat(run.at("/settings/bans/0").asText()).isEqualTo(ban);
    }

    @Test
    void flightsBeforeNowAreHistory() {
        assertThat(Invocation.done("check", day, "--now", "14:00").out()).contains("open flights: 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --ground | N2,ready=12:00           | N2
            --ground | N1                       | The grounding has no end
            --ground | N1,redy=12:00            | Did you mean ready?
            --close  | ATL,from=14:00,to=13:00  | is not after from
            --close  | ATL,from=06:15,to=07:00  | Write 2008-04-17T06:15-04:00 or 2008-04-18T06:15-04:00.
            --close  | ATL,from=25:00,to=26:00  | is not on the calendar or the clock
            --delay  | F2,minutes=5,minutes=6   | is given twice
            --cancel | F1,F2                    | Repeat the option for each flight
            --lock   | F9                       | no flight "F9"
            --lock   | F1,F2                    | Repeat the option for each flight
            --ban    | N1                       | Write it like --ban N123,ASE,EGE
            --ban    | N1,ALT                   | Did you mean ATL?
            --ban    | N7,ATL                   | no aircraft "N7"
            --now    | noon                     | is not a date and time
            --now    | 2008-04-18T07:00         | holds no whole flight
            """)
    void anErrorNamesItsOption(String option, String value, String message) {
        Invocation refused = Invocation.of("check", day, option, value);
        assertThat(refused.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(refused.err())
                .startsWith("error: " + option + " " + value + ": ")
                .contains(message);
    }
}
