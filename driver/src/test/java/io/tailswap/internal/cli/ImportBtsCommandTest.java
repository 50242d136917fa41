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
}
