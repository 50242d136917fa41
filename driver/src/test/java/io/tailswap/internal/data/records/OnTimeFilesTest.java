package io.tailswap.internal.data.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OnTimeFilesTest {
    private static final String DATA_EXPO = """
            Year,Month,DayofMonth,CRSDepTime,CRSArrTime,UniqueCarrier,FlightNum,TailNum,CRSElapsedTime,AirTime,ArrDelay,DepDelay,Origin,Dest,TaxiIn,TaxiOut,Cancelled,Diverted
            2015,7,1,5,2400,ZZ,12,N1ZZ,97,80,NA,-3,DEN,PHX,6,11,0,1
            """;
    private static final String FIELD_PICKER = """
            \uFEFFFL_DATE,OP_UNIQUE_CARRIER,TAIL_NUM,OP_CARRIER_FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,DEP_DELAY,TAXI_OUT,TAXI_IN,CRS_ARR_TIME,ARR_DELAY,CANCELLED,DIVERTED,CRS_ELAPSED_TIME,AIR_TIME\r
            7/1/2015 12:00:00 AM,ZZ,N1ZZ,12,DEN,PHX,0005,-3.00,11.00,6.00,2400,,0.00,1.00,97.00,80.00\r
            """;
    private static final String MONTHLY = """
            "Year","FlightDate","Reporting_Airline","Tail_Number","Flight_Number_Reporting_Airline","Origin","OriginCityName","Dest","CRSDepTime","DepDelay","TaxiOut","TaxiIn","CRSArrTime","ArrDelay","Cancelled","Diverted","CRSElapsedTime","AirTime",
            2015,2015-07-01,"ZZ","N1ZZ","12","DEN","Denver, CO","PHX","0005",-3.00,11.00,6.00,"2400",,0.00,1.00,97.00,80.00,
            """;
    private static final String KAGGLE = """
            YEAR,MONTH,DAY,AIRLINE,FLIGHT_NUMBER,TAIL_NUMBER,ORIGIN_AIRPORT,DESTINATION_AIRPORT,SCHEDULED_DEPARTURE,DEPARTURE_DELAY,TAXI_OUT,SCHEDULED_TIME,AIR_TIME,TAXI_IN,SCHEDULED_ARRIVAL,ARRIVAL_DELAY,DIVERTED,CANCELLED
            2015,7,1,ZZ,12,N1ZZ,DEN,PHX,0005,-3,11,97,80,6,2400,,1,0""";
    private static final String MARKETING = """
            FlightDate,Airline,Marketing_Airline_Network,Flight_Number_Marketing_Airline,Operating_Airline ,Tail_Number,Flight_Number_Operating_Airline,Origin,Dest,CRSDepTime,DepDelay,TaxiOut,TaxiIn,CRSArrTime,ArrDelay,Cancelled,Diverted,CRSElapsedTime,AirTime
            2015-07-01,Zed Air,YY,5012,ZZ,N1ZZ,12,DEN,PHX,5,-3.0,11.0,6.0,2400,,False,True,97.0,80.0
            """;
    private static final String KAGGLE_2023 = """
            FL_DATE,AIRLINE,AIRLINE_CODE,FL_NUMBER,TAIL_NUM,ORIGIN,DEST,CRS_DEP_TIME,DEP_DELAY,TAXI_OUT,TAXI_IN,CRS_ARR_TIME,ARR_DELAY,CANCELLED,DIVERTED,CRS_ELAPSED_TIME,AIR_TIME
            2015-07-01,"Zed Air, Inc.",ZZ,12,N1ZZ,DEN,PHX,5,-3.0,11.0,6.0,2400,,0.0,1.0,97.0,80.0
            """;
    private static final String RESAVED = """
            Flights in July;;;\r\rfl date;carrier;fl num;tail num;origin;dest;crs dep time;dep delay;taxi out;taxi in;crs arr time;arr delay;cancelled;diverted;crs elapsed time;air time\r\
            01.07.15; zz ;12;n1zz;den;phx;00:05;-3,00;11,00;6,00;24:00;NA;no;yes;97,00;80,00;;\r;;;;\r""";
    private static final OnTimeRecord FLIGHT = new OnTimeRecord(
            LocalDate.of(2015, 7, 1),
            "ZZ",
            "12",
            "N1ZZ",
            "DEN",
            "PHX",
            5,
            1440,
            97,
            -3,
            Double.NaN,
            11,
            80,
            6,
            false,
            true);

    private final List<Problem> warnings = new ArrayList<>();
    private Conventions conventions = Conventions.in(ZoneOffset.UTC);

    @TempDir
    private Path temp;

    @ParameterizedTest
    @ValueSource(strings = {DATA_EXPO, FIELD_PICKER, MONTHLY, KAGGLE, MARKETING, KAGGLE_2023, RESAVED})
    void everyLayoutGivesTheSameRecordHoweverItIsPacked(String text) throws IOException {
        assertThat(read(plain(text))).containsExactly(FLIGHT);
        assertThat(read(gzipped(text))).containsExactly(FLIGHT);
        assertThat(read(zipped(text))).containsExactly(FLIGHT);
        assertThat(read(Files.writeString(temp.resolve("unicode.txt"), text, StandardCharsets.UTF_16)))
                .containsExactly(FLIGHT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            04/05/2026,13/05/2026 |             | 2026-05-04
            04/05/26,04/13/26     | DAY_FIRST   | 2026-04-05
            04/05/2026            | DAY_FIRST   | 2026-05-04
            4/5/2026              | DAY_FIRST   | 2026-05-04
            4/5/2026 12:00:00 AM  | DAY_FIRST   | 2026-04-05
            """)
    void theOrderOfDayAndMonthComesFromTheFileOrElseTheSetting(
            String dates, Conventions.@Nullable DateOrder order, LocalDate first) throws IOException {
        conventions = conventions.ordered(order);
        assertThat(read(onDates(dates)).get(0).date()).isEqualTo(first);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anUnclearOrderIsNeverSettledInSilence() throws IOException {
        assertThatThrownBy(() -> read(onDates("04/05/2026")))
                .hasMessageContaining(
                        "line 2: The date \"04/05/2026\" could be on 2026-05-04 or 2026-04-05. Add --date-order");
        assertThatThrownBy(() -> read(onDates("4/5/2026 12:00:00 AM,13/5/2026 12:00:00 AM")))
                .hasMessageContaining("line 3: ")
                .hasMessageContaining("in another order");
        assertThat(read(onDates("4/5/2026")).get(0).date()).isEqualTo("2026-04-05");
        assertThat(warnings).singleElement().asString().contains("taken to have the month first");
    }

    @Test
    void emptyLastCellsMayBeLeftOutUnlessOnlyTheLastRowLacksThem() throws IOException {
        String header = KAGGLE_2023.lines().findFirst().orElseThrow() + "\n";
        String row = KAGGLE_2023.substring(header.length()).replace(",80.0", "");
        assertThat(read(plain(header + row + row))).hasSize(2);
        assertThat(warnings).singleElement().asString().contains("line 2: Rows with fewer cells");
        assertThatThrownBy(() -> read(plain(KAGGLE_2023 + row))).hasMessageContaining("cut short");
    }

    @Test
    void thousandsSeparatorsAndOddlyTypedCodesAreRead() throws IOException {
        String typed = DATA_EXPO.replace("2400,ZZ", "\"2,400\",ＺＺ.");
        assertThat(read(plain(typed))).containsExactly(FLIGHT);
        assertThat(read(plain(DATA_EXPO.replace("N1ZZ", "N1ZZä")))).hasSize(1);
        assertThat(warnings).singleElement().asString().contains("line 2: The tail");
    }

    @Test
    void aPlaceholderIsAMissingValueUnlessItIsAnAirport() throws IOException {
        String text =
                DATA_EXPO.replace("N1ZZ,97,80,NA", "NULL,1:37,80,\\N").replace("PHX", "TBN") + "1 row selected.\n";

        assertThat(read(plain(text)))
                .singleElement()
                .extracting(
                        OnTimeRecord::tail,
                        OnTimeRecord::scheduledElapsed,
                        OnTimeRecord::arrivalDelay,
                        OnTimeRecord::destination)
                .containsExactly(null, 97.0, Double.NaN, "TBN");
        assertThat(warnings).singleElement().asString().contains("line 3: \"1 row selected.\" is not a flight");
    }

    @Test
    void aRowMarkedDuplicateIsLeftOutOnlyIfAnotherRowHasItsFlight() throws IOException {
        String text = """
                FlightDate,Operating_Airline,FL_NUM,Tail_Number,Origin,Dest,CRSDepTime,DepDelay,CRSArrTime,CRSElapsedTime,Cancelled,Duplicate
                2022-07-22,ZZ,1,N1,DEN,PHX,0700,60,0800,120,0,Y
                2022-07-22,ZZ,1,N1,DEN,PHX,0800,0,0900,120,0,N
                2022-07-22,ZZ,2,N2,DEN,PHX,0900,(3),1000,120,0,N
                2022-07-22,ZZ,72,N2,DEN,PHX,0830,27,0930,120,0,Y
                2022-07-22,ZZ,3,N2,DEN,PHX,1500,4-,1600,120,0,Y
                2022-07-22,ZZ,3,N2,DEN,PHX,1500,-4,1600,120,0,Y
                2022-07-22,ZZ,4,,DEN,PHX,1800,,1900,120,1,N
                2022-07-22,ZZ,4,N4,DEN,PHX,1800,9,1900,120,0,Y
                """;

        assertThat(read(plain(text)))
                .map(flight -> flight.flightNumber() + " " + flight.departureDelay())
                .containsExactly("1 0.0", "2 -3.0", "4 NaN", "3 -4.0", "4 9.0");
        assertThat(warnings).singleElement().asString().contains("line 2: Rows marked Duplicate", "from here on: 3.");
    }

    @Test
    void joinedFilesMustHaveTheSameColumns() {
        assertThatThrownBy(() -> read(plain(DATA_EXPO + KAGGLE))).hasMessageContaining("line 3: A second header");
    }

    @Test
    void joinedFilesLongerThanTheBufferLoseNoRow() throws IOException {
        assertThat(read(plain((DATA_EXPO + "\n").repeat(3000)))).hasSize(3000).containsOnly(FLIGHT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,5,2400,      | ,75,2400, | line 2: CRSDepTime "75" is not a time of day
            ,97,          | ,9x,      | line 2: CRSElapsedTime "9x" is not a number
            2015,7,1,     | 2015,6,31, | line 2: DayofMonth "31" is not on the calendar
            ,DEN,         | ,NA,      | line 2: Origin "NA" is a missing value
            ,PHX,6,11,0,1 | ,PH       | line 2: The row has 14 cells, and the header has 18. Is the file cut short?
            CRSArrTime    | Other     | line 1: The header lacks CRS_ARR_TIME.
            """)
    void aFaultIsNamedWithItsLine(String sound, String faulty, String message) throws IOException {
        Path file = plain(DATA_EXPO.replace(sound, faulty));
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(file + " " + message);
    }

    @Test
    void aTruncatedArchiveIsRefused() throws IOException {
        for (Path file : List.of(gzipped(DATA_EXPO), zipped(DATA_EXPO))) {
            byte[] whole = Files.readAllBytes(file);
            Files.write(file, Arrays.copyOf(whole, whole.length - 30));
            assertThatThrownBy(() -> read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void aForeignFileIsRefused() {
        assertThatThrownBy(() -> read(plain("name,age\nAda,36\n")))
                .hasMessageContaining("is not the header of US on-time records");
        assertThatThrownBy(() -> read(plain(""))).hasMessageContaining("The file is empty");
        assertThatThrownBy(() -> read(plain("x".repeat(300_000)))).hasMessageContaining("characters in a row");
    }

    private List<OnTimeRecord> read(Path file) {
        List<OnTimeRecord> records = new ArrayList<>();
        warnings.addAll(OnTimeFiles.forEach(
                OnTimeFiles.open(Location.of(file), file.toString()),
                conventions,
                date -> true,
                (record, place) -> records.add(record),
                bad -> {
                    throw new InputException(bad.problem());
                }));
        return records;
    }

    private Path onDates(String dates) throws IOException {
        List<String> lines = KAGGLE_2023.lines().toList();
        return plain(Stream.of(dates.split(",", -1))
                .map(date -> lines.get(1).replace("2015-07-01", date))
                .collect(Collectors.joining("\n", lines.get(0) + "\n", "")));
    }

    private Path plain(String text) throws IOException {
        return Files.writeString(temp.resolve("records.csv"), text);
    }

    private Path gzipped(String text) throws IOException {
        Path file = temp.resolve("records.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    private Path zipped(String text) throws IOException {
        Path file = temp.resolve("records.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            out.putNextEntry(new ZipEntry("readme.html"));
            out.putNextEntry(new ZipEntry("On_Time_(1987_present)_2015_7.csv"));
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }
}
