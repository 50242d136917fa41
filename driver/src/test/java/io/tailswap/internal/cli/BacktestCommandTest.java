package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.RealData;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacktestCommandTest {
    private static final Path RECORDS = RealData.checkout().resolve("examples/on-time-weeks.csv");

    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            QQ | 2026-05-04..2026-05-24 | 2026-05-25..2026-05-31 | --hour=12          | The carriers are YY, ZZ.
            ZZ | 2026-05-04..2026-05-24 | 2026-05-24..2026-05-31 | --hour=12          | but --fit lasts until 2026-05-24
            ZZ | 2026-05-22..2026-05-24 | 2026-05-25..2026-05-31 | --hour=12          | ZZ flew on only 3 of its days
            ZZ | 2026-05-04..2026-05-24 | 2026-07-01..2026-07-31 | --hour=12          | dates run from 2026-05-04 to 2026-05-31
            ZZ | 2025-05-04..2025-05-24 | 2025-07-01..2025-07-31 | --hour=12          | --fit: No flight of ZZ from 2025-05-04
            ZZ | 2026-05-24..2026-05-04 | 2026-05-25..2026-05-31 | --hour=12          | ends before it begins
            ZZ | 2026-05-04             | 2026-05-25..2026-05-31 | --hour=12          | is not a period such as
            ZZ | 2026-05-04..2026-05-24 | 2026-05-25..2026-05-32 | --hour=12          | is not a date in the calendar
            ZZ | 2026-05-04..2026-05-24 | 2026-05-25..2026-05-31 | --hour=24          | must be from 0 to 23
            ZZ | 2026-05-04..2026-05-24 | 2026-05-25..2026-05-31 | --replications=1   | must be at least 2
            ZZ | 2026-05-04..2026-05-24 | 2026-05-25..2026-05-31 | --time-zone=Denver | is not a time zone such as
            ZZ | 2026-05-04..2026-05-24 | 2026-05-25..2026-05-31 | --max-exchanges=9  | --max-exchanges needs --savings
            """)
    void refusesWhatItCannotDo(String carrier, String fit, String test, String option, String message) {
        Path out = temp.resolve("out");
        Invocation run = Invocation.of(
                "backtest",
                RECORDS,
                "--carrier",
                carrier,
                "--fit",
                fit,
                "--test",
                test,
                option,
                "--master",
                "none",
                "--out",
                out);

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains(message).doesNotContain("Exception");
        assertThat(out).doesNotExist();
    }
}
