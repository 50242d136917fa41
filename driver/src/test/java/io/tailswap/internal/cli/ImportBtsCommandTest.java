package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportBtsCommandTest {
    private static final Path RECORDS = RealData.checkout().resolve("examples/imports/on-time.csv");

    @TempDir
    private Path temp;

    @Test
    void theExampleImportsAndCostsNothingUndisturbed() throws IOException {
        Path day = temp.resolve("day");
        Invocation imported =
                Invocation.done("import", "bts", RECORDS, "--carrier", "ZZ", "--date", "2026-03-08", "--out", day);
        assertThat(imported.out()).contains("2 aircraft, 7 flights", "1 dropped", "1 reassigned", "America/Denver");
        assertThat(day.resolve("import.csv")).content().contains("ZZ4,reassigned,it has no tail number");
        assertThat(Invocation.done("check", day).err()).isEmpty();
        Invocation.done("plan", day, "--out", temp.resolve("plan"));
        assertThat(Files.readAllLines(temp.resolve("plan/summary.csv"))).anyMatch(row -> row.startsWith("1,0,0,0,0,"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --carrier XX --date 2026-03-08                 | The carriers that day are YY, ZZ.
            --carrier ZZ --date 8.3.2026                   | is not a date
            --carrier ZZ --date 2026-03-08 --type 737      | --type needs --fleet
            --carrier ZZ --date 2026-03-08 --load-factor 80 | from 0 to 1
            """)
    void aBadOptionWritesNothing(String options, String message) {
        Invocation refused =
                Invocation.of("import", "bts", RECORDS, List.of(options.split(" ")), "--out", temp.resolve("day"));
        assertThat(refused.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(refused.err()).contains(message);
        assertThat(temp.resolve("day")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-06-02,YY,,DEN,ORD,600,925,145      | 0 | line 2: FL_NUM "" is a missing value
            2026-06-02,YY,7,DEN                     | 0 | line 2: The row has 4 cells
            someday,YY,7,DEN,ORD,600,925,145        | 0 | line 2: FL_DATE "someday" is not a date
            2026-06-03,ZZ,7,DEN,ORD,699,925,145     | 0 | line 2: CRS_DEP_TIME "699"
            Source: BTS                             | 0 | line 2: "Source: BTS" is not a flight
            ,,,,,1300,1950,290                      | 0 | is not a flight
            2026-06-02,zz,7,DEN,ORD,699,925,145     | 2 | line 2: CRS_DEP_TIME "699"
            2026-06-02,,7,DEN,ORD,600,925,145       | 2 | line 2: CARRIER "" is a missing value
            2026-06-02,x,ZZ,7,DEN,ORD,600,925,145   | 2 | line 2: The row has 9 cells
            """)
    void aBadRowIsAnErrorOnlyIfItMayBeAFlightOfTheScenario(String row, int status, String message) throws IOException {
        Invocation run = importOf(row + "\n2026-06-02,ZZ,1,DEN,ORD,700,1025,145");
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).startsWith(status == 0 ? "warning: " : "error: ").contains(message);
    }

    @Test
    void theDateSettlesTheOrderOfDayAndMonthUnlessBothOrdersFitIt() throws IOException {
        String june = "02/06/2026,ZZ,1,DEN,ORD,700,1025,145\n";
        String february = "06/02/2026,ZZ,2,DEN,ORD,700,1025,145\n";
        assertThat(importOf(june).status()).isZero();
        assertThat(importOf(june + february).err()).startsWith("error: ").contains("--date-order");
        assertThat(importOf(june + february, "--date-order", "day_first").status())
                .isZero();
        assertThat(temp.resolve("day/flights.csv")).content().contains("ZZ1").doesNotContain("ZZ2");
    }

    private Invocation importOf(String rows, String... options) throws IOException {
        Path file = Files.writeString(
                temp.resolve("records.csv"),
                "FL_DATE,CARRIER,FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME,CRS_ELAPSED_TIME\n" + rows);
        return Invocation.of(
                "import",
                "bts",
                file,
                "--carrier=ZZ",
                "--date=2026-06-02",
                "--force",
                "--out",
                temp.resolve("day"),
                List.of(options));
    }
}
