package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Scenario;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Names and settings as people type and paste them. */
class TypedByHandTest {
    private ScenarioText day;

    @BeforeEach
    void writeFlights(@TempDir Path folder) {
        day = ScenarioText.in(folder)
                .flights("date,flight,from,to,std,sta,reg,type"
                        + "~2026-06-15,F1,hub,OUT,07:00,08:00,t1,A320"
                        + "~2026-06-15,F2,OUT,HUB.,09:00,10:00,T1,a320"
                        + "~2026-06-15,F3,HUB,ＯＵＴ,11:00,12:00,T1,A320");
    }

    @Test
    void aNameInAnotherCaseOrWidthIsTheSameNameInEveryFile() {
        day.with("airports.csv", "airport,time_zone~Hub,+02:00~OUT,+02:00")
                .with(
                        "aircraft.csv",
                        "aircraft,airport,banned_airports,available_from,type~t1,,,2026-06-15 05:00,~T2,hub,out,,a320")
                .with("scenario.yaml", "input: {times: local}~disruptions: [{kind: delay, flight: f2, minutes: 9}]");
        Scenario scenario = day.read();

        assertThat(day.timetable())
                .containsExactly("F1 T1 15T05:00 15T06:00", "F2 T1 15T07:00 15T08:00", "F3 T1 15T09:00 15T10:00");
        assertThat(scenario.airports()).extracting(Airport::code).containsExactly("HUB", "OUT");
        assertThat(scenario.fleet())
                .map(tail ->
                        tail.name() + " " + tail.type() + " " + tail.limits().bannedAirports())
                .containsExactly("T1 A320 []", "T2 A320 [OUT]");
        assertThat(scenario.fleet().get(0).limits().availableFrom()).isEqualTo("2026-06-15T03:00:00Z");
        assertThat(scenario.disruptions()).containsExactly(new Disruption.Delay("F2", 9));
        assertThat(day.warnings()).anyMatch(warning -> warning.contains("The flight \"f2\" is read as \"F2\"."));
    }

    @Test
    void aKeywordMayHaveFullWidthLettersOrAFullStop() {
        day.with(
                "scenario.yaml",
                "time_zone: europe/london.~input: {repair_rotations: ｎｏ}~"
                        + "disruptions: [{kind: ｄｅｌａｙ, flight: F2, minutes: 9}, {kind: Delay., flight: F3, minutes: 5}]");

        assertThat(day.read().disruptions())
                .containsExactly(new Disruption.Delay("F2", 9), new Disruption.Delay("F3", 5));
    }

    @Test
    void aNulCharacterIsNamedAsTheCause() {
        day.with("airports.csv", "airport,time_zone~HUB\0,UTC");

        assertThat(day.error()).contains("has NUL characters");
    }

    @Test
    void twoSpellingsOfOneKeyAreARepeatedRow() {
        day.with("routes.csv", "origin,destination,median,shape~HUB,OUT,45,9~hub,OUT,50,9");

        assertThat(day.error()).contains("origin HUB, destination OUT is already on line 2");
    }

    @Test
    void twoSpellingsOfOneSpareOrAirportAreARepeatedRow() {
        day.with("aircraft.csv", "aircraft,airport,type~T1,,A320~S1,HUB,A320~s1,HUB,A320");
        assertThat(day.error()).contains("aircraft S1 is already on line 3");

        day.with("aircraft.csv", "aircraft~T1").with("airports.csv", "airport,taxi_out~HUB,20~hub,30");
        assertThat(day.error()).contains("airport HUB is already on line 2");
    }

    @Test
    void twoSpellingsOfOneLegAreARepeatedRow() {
        day.flights("date,flight,from,to,std,sta,reg~2026-06-15,F1,HUB,OUT,07:00,08:00,T1"
                + "~2026-06-15,f1,HUB,OUT,07:00,08:00,T2");

        assertThat(day.error()).contains("flight f1 is already on line 2");
    }

    @Test
    void aPlaceholderInAnotherSpellingIsNoAircraft() {
        day.flights("date,flight,from,to,std,sta,reg~2026-06-15,F1,HUB,OUT,07:00,08:00,T1"
                + "~2026-06-15,F2,HUB,OUT,09:00,10:00,ＮＡ~2026-06-15,F3,HUB,OUT,11:00,12:00,tba.");

        assertThat(day.read().fleet()).hasSize(1);
    }

    @Test
    void yamlMayHaveACodeFenceAndTabsWhoseWidthDoesNotMatter() {
        day.with("scenario.yaml", "```yaml~disruptions:~\t- kind: delay~\t\tflight: F2~\t\tminutes: 9~```~");
        assertThat(day.read().disruptions()).containsExactly(new Disruption.Delay("F2", 9));

        day.with("scenario.yaml", "costs:~  departure_compensation:~\tafter: 60");
        assertThat(day.error()).contains("line 3: This is not valid YAML");
    }

    @Test
    void aDelayInBracketsIsNotTakenToBeNegative() {
        day.flights("date,flight,from,to,std,sta,reg,delay~2026-06-15,F1,HUB,OUT,07:00,08:00,T1,(15)");

        assertThat(day.warnings()).singleElement().asString().contains("is not a number of minutes");
    }
}
