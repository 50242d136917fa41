package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The columns and values of real exports. */
class ExportsTest {
    private static final String HEADER = "date,flight,from,to,std,sta,reg";
    private static final String OUT = "2026-06-15,F1,OSL,BGO,06:00,07:00,";
    private static final String BACK = "2026-06-15,F2,BGO,OSL,08:00,09:00,";

    private ScenarioText day;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        day = ScenarioText.in(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ECTRL ID,ADEP,ADES,FILED OFF BLOCK TIME,FILED ARRIVAL TIME,AC Registration,AC Type
            callsign,estDepartureAirport,estArrivalAirport,firstSeen,lastSeen,icao24,typecode
            ident,origin.code_iata,destination.code_iata,scheduled_out,scheduled_in,registration,aircraft_type
            flight,orig_icao,dest_icao,datetime_takeoff,datetime_landed,reg,type
            flight_iata,dep_iata,arr_iata,dep_time_utc,arr_time_utc,reg_number,aircraft_icao
            Flt Nbr,Dep Stn,Arr Stn,Sched Dep,Sched Arr,A/C Regn,Equipment
            Flight #,Departure,Arrival,STD,STA,Tail #,Subfleet
            Flight number,From,To,Dep time,Arr time,Registration,Aircraft
            """)
    void readsTheHeadersOfOtherSystems(String header) {
        day.flights(header + "~F1,OSL,BGO,2026-06-15 06:00,2026-06-15 07:00,T1,B738");

        assertThat(day.timetable()).containsExactly("F1 T1 15T06:00 15T07:00");
        assertThat(day.read().fleet().get(0).type()).isEqualTo("B738");
        assertThat(day.warnings()).isEmpty();
    }

    @Test
    void aKindOfServiceIsNotAnAircraftType() {
        day.flights(HEADER + ",TYPE,AC,seats~" + OUT + "T1,J,320,C12Y162~" + BACK + "T2,C,AT7,70");

        assertThat(day.read().fleet()).extracting(Aircraft::type).containsExactly("320", "AT7");
        assertThat(day.read().fleet().get(0).limits().seats()).isEqualTo(174);
    }

    @Test
    void readsADelayInMinutesAndAnEstimateWithItsOwnDate() {
        day.flights(HEADER + ",Est Dep Date,Est Dep Time,Delay~" + OUT + "T1,2026-06-16,05:00,82800~" + BACK
                + "T2,,,+45 min~" + BACK.replace("F2", "F3") + "T3,,,long");

        assertThat(day.read().disruptions())
                .containsExactly(new Disruption.Delay("F1", 1380), new Disruption.Delay("F2", 45));
        assertThat(day.warnings()).singleElement().asString().contains("line 4", "is not a number of minutes");
    }

    @Test
    void prefersTheClearerOfTwoHeaders() {
        day.flights("callsign," + HEADER + ",type,aircraft_type~ABC1," + OUT + "T1,narrow,B738");

        assertThat(day.read().flights().get(0).name()).isEqualTo("F1");
        assertThat(day.read().fleet().get(0).type()).isEqualTo("B738");
    }

    @ParameterizedTest
    @CsvSource({
        "Planned Fleet Group,type",
        "CTOT,estimated_departure",
        "Cancellation Reason,cancelled",
        "Day Change,arrival_date",
        "blocked,locked"
    })
    void saysWhatAnUnreadColumnLooksLike(String header, String column) {
        day.flights(HEADER + "," + header + "~" + OUT + "T1,x");

        assertThat(day.warnings()).singleElement().asString().contains("is not read, but looks like " + column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-06-15 05:59:30    | true
            2026-06-15T06:00:29.9Z | true
            1781503200             | false
            1781503210000          | true
            46188.25               | false
            "46188,25"             | false
            202606150600           | false
            20260615T060000Z       | false
            2026年6月15日 6時00分    | false
            2026-06-15 08:00 +0200 | false
            """)
    void readsATimeAsMachinesWriteIt(String time, boolean rounded) {
        day.flights("flight,from,to,std,sta,reg~F1,OSL,BGO," + time + ",07:00Z,T1");

        assertThat(day.timetable()).containsExactly("F1 T1 15T06:00 15T07:00");
        assertThat(day.warnings()).hasSize(rounded ? 1 : 0).allMatch(warning -> warning.contains("nearest minute"));
    }

    @Test
    void tellsAPartOfADayFromHoursAndMinutes() {
        assertThat(day.flights(HEADER + "~46188,F1,OSL,BGO,0.25,0.291666667,T1").timetable())
                .containsExactly("F1 T1 15T06:00 15T07:00");
        assertThat(day.flights(HEADER + "~2026-06-15,F1,OSL,BGO,0.25,1.25,T1").timetable())
                .containsExactly("F1 T1 15T00:25 15T01:25");
    }

    @Test
    void estimatesAndCancellationsBecomeDisruptions() {
        day.flights("""
                date,flight,from,to,std,sta,reg,etd,eta,status,cancelled
                2026-06-15,F1,OSL,BGO,23:00,23:55,T1,00:20,,Delayed,no
                2026-06-15,F2,OSL,BGO,10:00,11:00,T2,--:--,11:25,Scheduled,-
                2026-06-15,F3,OSL,BGO,10:00,11:00,T3,12:00,,CANCELED,
                2026-06-15,F4,OSL,BGO,10:00,11:00,T4,,,,CNL
                2026-06-15,F5,OSL,BGO,10:00,11:00,T5,09:55,,Diverted,0
                """);

        assertThat(day.read().disruptions())
                .containsExactly(
                        new Disruption.Cancellation("F3"),
                        new Disruption.Cancellation("F4"),
                        new Disruption.Delay("F1", 80),
                        new Disruption.Delay("F2", 25));
        assertThat(day.warnings()).singleElement().asString().contains("line 6", "\"Diverted\" is not known");
    }

    @Test
    void aFlightThatHasLeftKeepsOnlyItsExpectedArrival() {
        day.flights(HEADER + ",atd,etd,eta~" + OUT + "T1,06:10,06:30,07:20~" + BACK + "T1,,,");
        Scenario scenario = day.read("window.start=2026-06-15T06:45");

        assertThat(scenario.disruptions()).isEmpty();
        assertThat(scenario.flights().get(0).actualArrival()).isEqualTo("2026-06-15T07:20:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "n/a", "-", "—", "\\N", "UNKNOWN", "NULL", "NaN", "TBA", "#N/A"})
    void aPlaceholderIsEmptyAndNeverAnAircraft(String none) {
        day.flights(HEADER + ",etd~" + OUT + "T1," + none + "~" + BACK + none + ",");
        day.with("aircraft.csv", "aircraft,airport~T1," + none + "~" + none.replace("#", "") + ",OSL");

        assertThat(day.read().fleet()).containsExactly(Aircraft.withDefaults("T1"));
        assertThat(day.warnings()).anyMatch(warning -> warning.contains("F2 has no aircraft"));
    }

    @Test
    void theTypeThatImportsCallUnknownIsAType() {
        day.flights(HEADER + "~" + OUT + "T1~" + BACK + "T2").with("aircraft.csv", "aircraft,type~T1,B738~T2,unknown");

        assertThat(day.read().fleet()).extracting(Aircraft::type).containsExactly("B738", "unknown");
    }

    @Test
    void nadiIsAnAirport() {
        day.flights(HEADER + "~2026-06-15,F1,SUV,NAN,06:00,06:35,T1")
                .with("aircraft.csv", "aircraft,end_airport~T1,NAN");

        assertThat(day.read().fleet().get(0).endAirport()).isEqualTo("NAN");
        assertThat(day.warnings()).isEmpty();
    }

    @Test
    void typeAndSeatsDescribeTheTail() {
        day.flights(HEADER + ",type,seats~" + OUT + "T1,,~" + BACK + "T1,B738,186");

        assertThat(day.read().fleet())
                .containsExactly(new Aircraft("T1", "B738", null, null, 0, Aircraft.Limits.NONE.withSeats(186)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T1,B738,186 | T1,DH8D,186 | aircraft                 | T1 has type "DH8D" here, but "B738" in flights.csv line 2
            T1,B738,186 | T1,B738,78  | aircraft                 | T1 has seats "78" here
            T1,B738,    | T1,B738,    | aircraft,type~T1,DH8D    | but "DH8D" in aircraft.csv line 2
            T1,B738,    | T2,,        | aircraft                 | flights.csv line 3: T2 has no type
            T1,,        | T2,,        | aircraft,type~T1,A~T2,-  | aircraft.csv line 3: T2 has no type
            T1,B738,    | ,,          | aircraft,type,airport~T2,DH8D,OSL | F2 has neither an aircraft nor a type
            """)
    void refusesADoubtfulType(String out, String back, String fleet, String error) {
        day.flights(HEADER + ",type,seats~" + OUT + out + "~" + BACK + back).with("aircraft.csv", fleet);

        assertThat(day.error()).contains(error);
    }

    @Test
    void warnsOfTypeSwapsWithoutSeats() {
        day.flights(HEADER + ",type,seats~" + OUT + "T1,B738,186~" + BACK + "T2,DH8D,");

        assertThat(day.warnings()).isEmpty();
        assertThat(day.warnings("recovery.type_swaps=true"))
                .singleElement()
                .asString()
                .contains("the seats of T2 are not given");
    }

    @Test
    void namesTheLegsOfARepeatedNumber() {
        day.flights(HEADER + "~2026-06-16,F1,OSL,BGO,06:00,07:00,T1~" + OUT + "T1~" + BACK.replace("F2", "F1") + "T1");

        assertThat(day.read().flights()).extracting(Flight::name).containsExactly("F1-OSL", "F1-BGO", "F1-OSL-2");
        assertThat(day.read("disruptions.0={kind: cancellation, flight: F1-OSL-2}")
                        .disruptions())
                .containsExactly(new Disruption.Cancellation("F1-OSL-2"));
        assertThat(day.error("disruptions.0={kind: cancellation, flight: F1}"))
                .contains("could be any of 3 legs", "F1-BGO, F1-OSL, F1-OSL-2");
    }

    @Test
    void aLegDoesNotTakeTheNameOfAnotherFlight() {
        day.flights(HEADER + "~" + OUT + "T1~" + BACK.replace("F2", "F1") + "T1~" + OUT.replace("F1", "F1-OSL") + "T2");

        assertThat(day.read().flights()).extracting(Flight::name).containsExactly("F1-OSL", "F1-OSL-2", "F1-BGO");
    }

    @Test
    void skipsTheHeadersAndTotalsOfAPrintedReport() {
        day.flights(HEADER + ",pax~,,,,(UTC),(UTC),,~---,---,,,,,-,-~" + OUT + "T1,90~" + HEADER + ",pax~" + BACK
                + "T1,80~Total,,,,,,,170");

        assertThat(day.timetable()).hasSize(2);
        assertThat(day.warnings()).hasSize(2).allMatch(warning -> warning.contains("a total, units or a remark"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6/7/26,F#,OSL,BGO,06:00,07:00,T#     | Set input.date_order
            2026-06-15,F#,OSL,BGO,dawn,noon,T#   | is not a date and time
            2026-06-15,F#,OSL,BGO,06:00,05:00,T# | before it departs
            2026-06-15,F#,OSL,,06:00,07:00,T#    | destination has no value
            """)
    void oneCauseGivesOneMessage(String row, String error) {
        day.flights(HEADER
                + IntStream.range(0, 150)
                        .mapToObj(i -> "~" + row.replace("#", "" + i))
                        .collect(Collectors.joining()));

        assertThat(day.error()).contains("line 2", error, "149 more lines: 3, 4,");
    }

    @Test
    void warnsOfAnEmptyFileOfSettings() {
        day.flights(HEADER + "~" + OUT + "T1").with("scenario.yaml", "~");

        assertThat(day.warnings()).singleElement().asString().startsWith("scenario.yaml: The file is empty");
    }
}
