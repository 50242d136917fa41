package io.tailswap.internal.data.fit;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.Problem;
import java.io.ByteArrayOutputStream;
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
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordFileTest {
    private static final String ON_TIME = SimulatedRecords.ON_TIME_HEADER + "\n";
    private static final String RED_EYE = "2026-01-01,XX,1,N1,LAX,JFK,2330,745,315,5,0,15,290,5,0,0\n";
    private static final String PLAIN = "date;from;to;std;sta;atd;ata\n";
    private static final String LATE = "2026-01-01;A;B;23:50;00:50;00:10;01:05\n";

    private final List<PastFlight> flights = new ArrayList<>();

    @TempDir
    private Path temp;

    private FileRowCounts read(byte[] content) throws IOException {
        Location file = Location.of(Files.write(temp.resolve("file"), content));
        return new RecordFile("records.csv", DateRange.ALWAYS, flights::add).read(file, Conventions.in(ZoneOffset.UTC));
    }

    private FileRowCounts read(String content) throws IOException {
        return read(content.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aRedEyeArrivesTheNextMorningByTheDestinationsClock() throws IOException {
        read(ON_TIME + RED_EYE);
        assertThat(flights.get(0).arrival()).isEqualTo(LocalDate.of(2026, 1, 2).toEpochDay() * 1440 + 7 * 60 + 45);
    }

    @Test
    void badRowsOfOnTimeRecordsAreCountedAndTheFirstNamed() throws IOException {
        FileRowCounts tally = read(ON_TIME
                + RED_EYE.replace("290", "-3")
                + RED_EYE.replace("2330", "2575").repeat(150)
                + RED_EYE.replace("0,0\n", "1,0\n")
                + RED_EYE);
        assertThat(List.of(tally.flown(), tally.unflown(), tally.bad())).containsExactly(1L, 1L, 151L);
        assertThat(tally.warnings()).extracting(Problem::line).containsExactly(2, 3, 4, 5, 6, 0);
        assertThat(tally.errors()).isEmpty();
    }

    @Test
    void aPlainTableMayHaveClockTimesAndManyBadRows() throws IOException {
        FileRowCounts tally = read(PLAIN + LATE + LATE.replace("01:05", "soon").repeat(150));
        assertThat(tally.bad()).isEqualTo(150);
        assertThat(tally.warnings().get(0).toString()).startsWith("records.csv line 3: actual_arrival \"soon\"");
        assertThat(tally.errors()).isEmpty();
        assertThat(flights)
                .singleElement()
                .extracting(PastFlight::departureDelay, PastFlight::arrivalDelay)
                .containsExactly(20.0, 15.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "name,age\nAda,36\n",
                "from,to,atd\nA,B,2026-01-01T10:00\n",
                ON_TIME + RED_EYE + "2026-01-01,XX,1,N",
                PLAIN + LATE + "2026-01-01;A;B;23"
            })
    void aForeignOrTruncatedFileIsRefused(String content) throws IOException {
        assertThat(read(content).errors())
                .isNotEmpty()
                .allMatch(error -> error.file().equals("records.csv"));
    }

    @Test
    void aTruncatedArchiveIsRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write((ON_TIME + RED_EYE.repeat(10_000)).getBytes(StandardCharsets.UTF_8));
        }
        assertThat(read(Arrays.copyOf(packed.toByteArray(), packed.size() / 2))
                        .errors()
                        .toString())
                .contains("cut short");
    }
}
