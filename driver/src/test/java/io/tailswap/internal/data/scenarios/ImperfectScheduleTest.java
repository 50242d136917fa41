package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImperfectScheduleTest {
    private static final String REPAIR = "input.repair_rotations=true";
    private static final String GAP = """
            date,flight,from,to,std,sta,reg,type,locked
            2026-06-15,F1,OSL,BGO,06:00,07:00,T1,B738,
            2026-06-15,F2,OSL,TRD,06:00,07:00,T2,B738,
            2026-06-15,F3,OSL,SVG,06:00,07:00,T3,DH8D,
            2026-06-15,F4,TRD,OSL,09:00,10:00,T1,B738,
            2026-06-15,F5,SVG,OSL,12:00,13:00,T1,B738,no
            """;

    private ScenarioText day;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        day = ScenarioText.in(folder);
    }

    @Test
    void aLateInboundIsTheDisruptionEvenWithRepairs() {
        day.flights(
                "date,flight,from,to,std,sta,reg~2026-06-15,F1,OSL,BGO,07:30,08:30,T1~2026-06-15,F2,BGO,OSL,08:00,09:00,T1");

        assertThat(day.warnings()).singleElement().asString().contains("T1 is flying F1 (line 2) until");
        assertThat(day.read(REPAIR)).isEqualTo(day.read());
    }

    @Test
    void mendsGapsWithinATypeAndListsEveryChange() {
        day.flights(GAP).with("aircraft.csv", "aircraft,seats,min_turn~T1,186,0:35");

        assertThat(day.read(REPAIR).flights())
                .extracting(Flight::aircraft)
                .containsExactly("T1", "T2", "T3", "T2", "EXTRA-1");
        assertThat(day.read(REPAIR).fleet().get(0))
                .isEqualTo(new Aircraft(
                        "EXTRA-1",
                        "B738",
                        null,
                        null,
                        0,
                        Aircraft.Limits.NONE.withSeats(186).withMinTurn(35)));
        assertThat(day.warnings(REPAIR))
                .containsExactly(
                        "flights.csv line 5: T2 takes F4 from T1, whose rotation does not connect.",
                        "flights.csv line 6: The aircraft EXTRA-1 of type B738 is added at SVG, because no other is waiting there.",
                        "flights.csv line 6: EXTRA-1 takes F5 from T1, whose rotation does not connect.");
    }

    @Test
    void neverMovesALockedFlight() {
        assertThat(day.flights(GAP.replace(",no", ",yes")).error(REPAIR)).contains("F5 is locked to T1");
    }

    @Test
    void buildsRotationsOnRequestAndUsesTheListedFleetFirst() {
        day.flights("""
                date,flight,from,to,std,sta,type
                2026-06-15,F1,OSL,BGO,06:00,07:00,B738
                2026-06-15,F2,BGO,OSL,07:10,08:10,B738
                2026-06-15,F3,BGO,OSL,07:30,08:30,B738
                """);
        assertThat(day.error()).contains("input.repair_rotations: true");
        assertThat(day.read(REPAIR).flights())
                .extracting(Flight::aircraft)
                .containsExactly("EXTRA-1", "EXTRA-2", "EXTRA-1");

        day.with("aircraft.csv", "aircraft,type,airport~T1,B738,BGO");
        assertThat(day.read(REPAIR).flights()).extracting(Flight::aircraft).containsExactly("EXTRA-1", "T1", "EXTRA-1");
    }

    @Test
    void listsMoreChangesThanTheLimitOnWarnings() {
        day.flights("date,flight,from,to,std,sta"
                + IntStream.range(0, 120)
                        .mapToObj(i -> "~2026-06-15,F" + i + ",OSL,BGO,06:00,07:00")
                        .collect(Collectors.joining()));

        assertThat(day.warnings(REPAIR))
                .filteredOn(warning -> warning.contains("had no aircraft"))
                .hasSize(120);
    }

    @Test
    void aFlightWithoutATailNeedsTheFleetsOnlyTypeAndCannotBeLocked() {
        String flights =
                "date,flight,from,to,std,sta,reg,type,locked~2026-06-15,F1,OSL,BGO,06:00,07:00,T1,B738,~2026-06-15,F2,BGO,OSL,08:00,09:00,,,";

        assertThat(day.flights(flights).read().flights().get(1).terms().type()).isEqualTo("B738");
        assertThat(day.flights(flights + "yes").error()).contains("F2 is locked, but has no aircraft");
    }

    @Test
    void aCancelledFlightNeedNotConnect() {
        day.flights(
                "date,flight,from,to,std,sta,reg,cancelled~2026-06-15,F1,OSL,BGO,06:00,07:00,T1,1~2026-06-15,F2,OSL,TRD,06:30,07:30,T1,0");

        assertThat(day.timetable()).containsExactly("F1 none 15T06:00 15T07:00", "F2 T1 15T06:30 15T07:30");
        assertThat(day.warnings()).isEmpty();
    }
}
