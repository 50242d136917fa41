package io.tailswap.internal.data.imports.bts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.data.imports.Imported;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows are: date, carrier, number, tail, origin, destination, the two clock times, and the elapsed time. */
class OnTimeDayTest {
    private static final String HEADER =
            "FL_DATE,OP_UNIQUE_CARRIER,OP_CARRIER_FL_NUM,TAIL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME,CRS_ELAPSED_TIME\n";
    private static final String DAY = "2008-01-15";
    private static final CarrierSelection ALL = new CarrierSelection("ZZ", Fleet.UNIFORM, List.of(), 25, 0.8);

    @TempDir
    private Path temp;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            lands before it leaves   | 2008-01-15 | ATL,BHM,900,850,50      | 2008-01-15T14:00Z | 50
            no arrival date          | 2008-01-15 | LAX,JFK,2230,645,315    | 2008-01-16T06:30Z | 315
            leaves at 2400           | 2008-01-15 | ORD,MSP,2400,120,80     | 2008-01-16T06:00Z | 80
            lands at 2400            | 2008-01-15 | ORD,MSP,2240,2400,80    | 2008-01-16T04:40Z | 80
            lands the day before     | 2008-01-15 | ATL,BHM,5,2355,50       | 2008-01-15T05:05Z | 50
            Arizona in summer        | 2008-07-15 | TUS,DEN,800,1100,120    | 2008-07-15T15:00Z | 120
            Hawaii in summer         | 2008-07-15 | HNL,LAX,800,1630,330    | 2008-07-15T18:00Z | 330
            Puerto Rico in winter    | 2008-01-15 | SJU,MIA,800,950,170     | 2008-01-15T12:00Z | 170
            the date line            | 2008-01-15 | GUM,HNL,700,1815,435    | 2008-01-14T21:00Z | 435
            clocks go forward aloft  | 2008-03-09 | LAX,ORD,30,720,230      | 2008-03-09T08:30Z | 230
            a skipped departure time | 2008-03-09 | ORD,MSP,230,450,80      | 2008-03-09T08:30Z | 80
            the first 01:30          | 2008-11-02 | ORD,MSP,130,150,80      | 2008-11-02T06:30Z | 80
            the second 01:30         | 2008-11-02 | ORD,MSP,130,250,80      | 2008-11-02T07:30Z | 80
            """)
    void timesComeOutRight(String name, String date, String leg, String departure, int block) throws IOException {
        Imported imported = imported(date, ALL, date + ",ZZ,1,N1," + leg);
        Flight flight = imported.scenario().flights().get(0);
        assertThat(Times.format(flight.departure())).isEqualTo(departure);
        assertThat(flight.blockMinutes()).isEqualTo(block);
        assertThat(imported.log().summary()).isEmpty();
    }

    @Test
    void zonesSpreadByMajority() throws IOException {
        Imported imported = day(
                ALL,
                "YY,1,N7,ORD,BOI,800,1000,180",
                "YY,2,N8,ORD,BOI,900,1100,180",
                "YY,3,N9,ORD,BOI,700,1000,180",
                "ZZ,1,N1,BOI,GEG,1200,1200,60");
        assertThat(imported.scenario().airports())
                .extracting(airport -> airport.code() + " " + airport.timeZone())
                .containsExactly("BOI America/Denver", "GEG America/Los_Angeles");
    }

    @ParameterizedTest
    @CsvSource({"1025,145,85", "1125,85,85", "1025,NA,85", "2400,NA,80"})
    void theRouteSettlesARecordThatContradictsItself(String arrival, String elapsed, int block) throws IOException {
        Imported imported = day(ALL, "YY,1,N9,ORD,MSP,700,820,80", "ZZ,1,N1,ORD,MSP,900," + arrival + "," + elapsed);
        assertThat(imported.scenario().flights().get(0).blockMinutes()).isEqualTo(block);
        assertThat(imported.log().count("retimed")).isOne();
    }

    @Test
    void piecesOfBrokenRotationsGoToWaitingAircraftOrElseToNewOnes() throws IOException {
        Imported imported = day(
                ALL,
                "ZZ,1,N1,ORD,MSP,700,800,60",
                "ZZ,2,N2,STL,MSP,600,700,60",
                "ZZ,3,N1,MSP,ORD,805,905,60",
                "ZZ,5,N3,DFW,IAH,700,800,60",
                "ZZ,6,,IAH,AUS,900,1000,60",
                "ZZ,7,N3,AUS,DFW,1100,1200,60",
                "ZZ,8,N3,MCI,DFW,1400,1500,60");
        assertThat(rotations(imported)).isEqualTo("{EXTRA-1=[ZZ8], N1=[ZZ1], N2=[ZZ2, ZZ3], N3=[ZZ5, ZZ6, ZZ7]}");
    }

    @Test
    void repeatsAreDroppedAndNamesAreUnique() throws IOException {
        Imported imported = day(
                ALL,
                "ZZ,1,,ORD,MSP,700,800,60",
                "ZZ,1,N1,ORD,MSP,700,800,60",
                "ZZ,1,N1,MSP,ORD,900,1000,60",
                "ZZ,1,N1,ORD,STL,1100,1200,60",
                "ZZ,2,N2,AAA,BBB,1100,1200,60");
        assertThat(rotations(imported)).isEqualTo("{N1=[ZZ1-ORD, ZZ1-MSP, ZZ1-ORD-2]}");
        assertThat(imported.log().count("dropped")).isEqualTo(2);
    }

    @Test
    void otherTypesOtherCarriersAndLastNightsArrivalsAreTraffic() throws IOException {
        Path table = Files.writeString(
                temp.resolve("planes.csv"),
                "tailnum,type,model,seats\nN1,Corporation,737-7H4,140\nN2,Corporation,A320-232,\nN3\n");
        Imported imported = imported(
                DAY,
                new CarrierSelection("zz", Fleet.read(Location.of(table)), List.of("737"), null, 0.5),
                "2008-01-14,ZZ,9,N1,LAX,ORD,2330,530,240",
                "2008-01-14,YY,8,N8,LAX,ORD,1200,1800,240",
                "2008-01-15,ZZ,1,N1,ORD,MSP,600,700,60",
                "2008-01-15,ZZ,2,N2,ORD,STL,800,900,60",
                "2008-01-15,ZZ,3,N3,DFW,STL,800,900,60",
                "2008-01-15,YY,4,N9,STL,MSP,2000,2100,60");
        Scenario scenario = imported.scenario();
        assertThat(scenario.fleet()).extracting(Aircraft::type).containsExactly("737-700");
        assertThat(scenario.flights()).extracting(Flight::passengers).containsExactly(70);
        assertThat(scenario.traffic())
                .extracting(use -> use.airport() + " " + use.movement() + " " + Times.format(use.time()))
                .containsExactly(
                        "MSP ARRIVAL 2008-01-16T03:00Z",
                        "ORD DEPARTURE 2008-01-15T14:00Z",
                        "ORD ARRIVAL 2008-01-15T11:30Z");
        assertThat(imported.log().count("traffic")).isEqualTo(2);
    }

    @Test
    void aWrongChoiceListsWhatThereIs() throws IOException {
        String row = "YY,1,N1,ORD,MSP,700,800,60";
        assertThatThrownBy(() -> day(ALL, row)).hasMessageContaining("The carriers that day are YY.");
        assertThatThrownBy(() -> imported("2008-02-01", ALL, DAY + "," + row))
                .hasMessageContaining("from 2008-01-15 to 2008-01-15");
        Fleet fleet = Fleet.read(Location.of(Files.writeString(temp.resolve("fleet.csv"), "tail,type\nN1,E75\n")));
        assertThatThrownBy(() -> day(new CarrierSelection("YY", fleet, List.of("737"), null, 1), row))
                .hasMessageContaining("are E75 (1).");
        assertThatThrownBy(() -> Fleet.read(Location.of(temp.resolve("records.csv"))))
                .hasMessageContaining("not the header of a fleet table");
    }

    private static String rotations(Imported imported) {
        return imported.scenario().flights().stream()
                .collect(Collectors.groupingBy(
                        Flight::aircraft, TreeMap::new, Collectors.mapping(Flight::name, Collectors.toList())))
                .toString();
    }

    private Imported day(CarrierSelection selection, String... rows) throws IOException {
        return imported(
                DAY, selection, Stream.of(rows).map(row -> DAY + "," + row).toArray(String[]::new));
    }

    /** Every import must also read back as a scenario. */
    private Imported imported(String date, CarrierSelection selection, String... rows) throws IOException {
        Path file = Files.writeString(temp.resolve("records.csv"), HEADER + String.join("\n", rows));
        Imported imported = new OnTimeDay(List.of(Location.of(file)), LocalDate.parse(date), null).select(selection);
        imported.writeTo(temp.resolve("scenario"));
        assertThat(ScenarioReader.read(temp.resolve("scenario")).scenario().flights())
                .isEqualTo(imported.scenario().flights());
        return imported;
    }
}
