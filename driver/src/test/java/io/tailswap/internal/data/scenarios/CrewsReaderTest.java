package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.model.plan.CrewCheck;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.CrewRules;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Scenario;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrewsReaderTest {
    private static final String HEADER = "flight,origin,destination,departure,arrival,aircraft,crew~";
    private static final String TRIP = HEADER
            + "F1,LHR,EDI,2026-05-04 07:00,2026-05-04 08:00,T1,C1~F2,EDI,LHR,2026-05-04 09:00,2026-05-04 10:00,T1,C1";

    @TempDir
    Path folder;

    private ScenarioText day;

    @BeforeEach
    void writeDay() {
        day = ScenarioText.in(folder).flights(TRIP);
    }

    @ParameterizedTest
    @CsvSource({
        "faa,03:59,1,540",
        "faa,04:00,4,600",
        "faa,04:00,5,540",
        "faa,07:00,2,840",
        "faa,11:59,9,690",
        "faa,21:59,5,600",
        "faa,23:59,3,600",
        "easa,06:00,2,780",
        "easa,13:29,10,540",
        "easa,13:30,3,735",
        "easa,16:59,6,555",
        "easa,00:00,4,600",
        "easa,04:59,1,660",
        "easa,05:14,7,570",
        "easa,05:45,9,555"
    })
    void shipsTheTablesOfTheRegulations(String rules, String report, int flights, int period) {
        assertThat(day.read("crew.rules=" + rules)
                        .crews()
                        .limitAt(LocalTime.parse(report))
                        .period(flights))
                .isEqualTo(period);
    }

    /** New York's clocks go forward at 02:00 on 8 March 2026, and back on 1 November. Times in the file are UTC. */
    @ParameterizedTest
    @CsvSource({
        "2026-03-07T11:00,780",
        "2026-03-08T11:00,840",
        "2026-03-08T08:00,600",
        "2026-03-08T07:59,540",
        "2026-11-01T11:00,780",
        "2026-03-08T03:30,660",
        "2026-03-08T04:30,600",
        "2026-11-01T03:30,600"
    })
    void theLimitGoesByTheLocalClockAndCountsRealMinutes(LocalDateTime report, int period) {
        day.with("airports.csv", "airport,time_zone~JFK,America/New_York~LAX,America/Los_Angeles")
                .with("crews.csv", "crew,base,report,reserve~C1,LAX," + report + ",false");
        for (int excess : List.of(0, 1)) {
            LocalDateTime landing = report.plusMinutes(period + excess);
            day.flights(HEADER + "F1,JFK,LAX,%s,%s,T1,C1".formatted(landing.minusMinutes(370), landing));
            Schedule schedule = new Schedule(day.read("crew.rules=faa"));
            CrewRules rules = schedule.rules().crews().get(0);

            assertThat(CrewCheck.inSchedule(schedule))
                    .extracting(Violation::message)
                    .hasSize(excess)
                    .allMatch(text -> text.contains("1 over the limit of " + period));
            assertThat(schedule.scenario().window().at(rules.start().periodEnd()))
                    .isEqualTo(report.plusMinutes(period).toInstant(ZoneOffset.UTC));
        }
    }

    @Test
    void aLocalReportIsOnTheClockOfTheFirstAirport() {
        day.flights(
                        HEADER
                                + "F1,LHR,CDG,2026-05-04 07:00,2026-05-04 09:15,T1,C1~F2,CDG,LHR,2026-05-04 10:00,2026-05-04 10:15,T1,C1")
                .with("crews.csv", "Crew ID,Home base,Check-in~c1,CDG,2026-05-04 06:15");

        assertThat(day.read("input.times=local").crews().members())
                .containsExactly(new Crew("C1", "CDG", Instant.parse("2026-05-04T05:15:00Z"), false, List.of(), false));
    }

    @Test
    void theColumnAloneGivesCrewsUnlessItCannotMeanThem() {
        assertThat(day.read().crews().members()).extracting(Crew::base).containsExactly("LHR");
        assertThat(day.warnings()).anyMatch(warning -> warning.contains("held to easa"));

        day.flights(TRIP.replace("C1", "6") + "~F3,LHR,GLA,2026-05-04 07:00,2026-05-04 08:00,T2,6");

        assertThat(day.read().hasCrews()).isFalse();
        assertThat(day.warnings()).anyMatch(warning -> warning.contains("two flights at once"));
    }

    @Test
    void readsAnotherTableAndWritesItBack(@TempDir Path copy) {
        day.with("ours.csv", "from,to,segments_1,segments_2_or_more~06:00,17:59,12:00,660~18:00,05:59,600,540");
        Scenario scenario = day.read("crew.rules=ours.csv");
        ScenarioWriter.write(scenario, copy);

        assertThat(scenario.crews().limitAt(LocalTime.of(2, 0)).period(12)).isEqualTo(540);
        assertThat(scenario.crews().limitAt(LocalTime.NOON).period(1)).isEqualTo(720);
        assertThat(ScenarioReader.read(copy).scenario()).isEqualTo(scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
   crews.csv       | crew,base~C2,LHR                                | The scenario has no crew "C1"
   crews.csv       | crew,base~C1,LHX                                | crews.csv line 2: The scenario has no airport "LHX"
   crews.csv       | crew,reserve~C1,no~R1,yes                       | crews.csv line 3: The crew R1 has no flight and no base
   crews.csv       | crew,report~C1,2026-05-04 07:30                 | crews.csv line 2: The crew C1 reports at
   crews.csv       | crew,report~C1,2026-05-03 06:00                 | Check the date
   duty_limits.csv | from,to,sectors_1~00:00,11:59,600               | No row is for a duty that begins at 12:00
   duty_limits.csv | from,to,sectors_1~00:00,23:59,600~9:00,9:30,600 | line 3: Two rows are for a duty that begins at 09:00
   duty_limits.csv | from,to,sectors_1~00:00,23:59,13                | sectors_1 "13" is out of range
   duty_limits.csv | from,to,sectors_1,sectors_2~0000,2359,600,660   | cannot rise
   scenario.yaml   | crew: {rules: caa}                              | crew.rules "caa" is no table
   scenario.yaml   | disruptions: [{kind: sickness, crew: C7}]       | The scenario has no crew "C7"
   """)
    void refusesWhatItWouldMisread(String file, String text, String message) {
        assertThat(day.with(file, text).error()).contains(message);
    }
}
