package io.tailswap.internal.data.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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

    @TempDir
    private Path temp;

    @ParameterizedTest
    @ValueSource(strings = {DATA_EXPO, FIELD_PICKER, MONTHLY, KAGGLE})
    void everyLayoutGivesTheSameRecordHoweverItIsPacked(String text) throws IOException {
        assertThat(read(plain(text))).containsExactly(FLIGHT);
        assertThat(read(gzipped(text))).containsExactly(FLIGHT);
        assertThat(read(zipped(text))).containsExactly(FLIGHT);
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

    private static List<OnTimeRecord> read(Path file) {
        List<OnTimeRecord> records = new ArrayList<>();
        OnTimeFiles.forEach(Location.of(file), records::add);
        return records;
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
