package io.tailswap.internal.studies.hangar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.hangar.CheckLength;
import io.tailswap.internal.hangar.CheckLimit;
import io.tailswap.internal.hangar.HangarAircraft;
import io.tailswap.internal.hangar.HangarCalendar;
import io.tailswap.internal.hangar.Usage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetWorkbookTest {
    /** Day 46027 is Monday 5 January 2026. */
    private static final String BOOK = """
            #ADDITIONAL
            BEGIN YEAR,2026
            TOTAL YEARS,1
            BEGIN DAY,46027
            MAX C CHECK,2
            MAX A CHECK,1
            START DAY INTERVAL,3
            #C_INITIAL
            A/C TAIL,DY-C,FH-C,FC-C,C-CI-DY,C-CI-FH,C-CI-FC,C-TOL-DY,C-TOL-FH,C-TOL-FC,C-TOLU-DY,C-TOLU-FH,C-TOLU-FC,C-START
            T1,101,1002,503,700,7000,4000,50,400,200,1,2,3,-1
            #D_INITIAL
            A/C TAIL,D-CYCLE,DY-D,D-CI-DY,D-MAX,OPERATION
            T1,1,800,2100,3,46030
            #C_ELAPSED_TIME
            A/C Tail,TAT,TAT,TAT
            T1,11,20,-1
            #C_CHECK_CODE
            A/C TAIL,C CODE,C CODE,C CODE
            T1,1.1,1.1,-1
            #STOCHASTIC
            Any type,C-Check,1.1,10,11,14
            #DFH
            A/C TAIL,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC
            T1,9,9.5,9,9,9,9,9,9,9,9,9,9
            #DFC
            Cycles a day
            A/C TAIL,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC
            T1,4,4.5,4,4,4,4,4,4,4,4,4,4
            #C_PEAK
            YEAR,PEAK BEGIN,PEAK END
            2026,46029,46032
            #MORE_C_SLOTS
            BEGIN,END,SLOTS
            46028,46029,1
            """;

    @TempDir
    Path temp;

    @Test
    void readsEachLimitLengthAndDay() throws IOException {
        LoadedFleet loaded = read(BOOK);
        HangarCalendar calendar = loaded.fleet().calendar();
        HangarAircraft aircraft = loaded.fleet().aircraft().get(0);

        assertThat(calendar.date(0)).isEqualTo(LocalDate.of(2026, 1, 5));
        assertThat(calendar.date(calendar.horizon() - 1)).isEqualTo(LocalDate.of(2027, 12, 31));
        assertThat(IntStream.range(0, 7).map(calendar::bays)).containsExactly(2, 1, 1, 0, 0, 0, 2);
        assertThat(aircraft.firstDay()).isEqualTo(3);
        assertThat(aircraft.heavy())
                .isEqualTo(new CheckLimit(
                        new Usage(700, 7000, 4000),
                        new Usage(50, 400, 200),
                        new Usage(101, 1002, 503),
                        new Usage(1, 2, 3)));
        assertThat(aircraft.cycle()).isEqualTo(new HangarAircraft.DeepCycle(3, 1, 2100, 800));
        assertThat(aircraft.lengths())
                .containsExactly(
                        new CheckLength(11, List.of(10, 11, 14)),
                        new CheckLength(20, List.of(19, 20, 23)),
                        CheckLength.RETIREMENT);
        assertThat(aircraft.months().get(1)).isEqualTo(new HangarAircraft.DailyUse(9.5, 4.5, 0));
        assertThat(loaded.warnings()).anyMatch(warning -> warning.contains("There is no sheet A_INITIAL"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T1,101,     | T1,many,    | C_INITIAL line 2: "many"
            700,7000,   | 700,7.000,  | are 7 hours or 4000 cycles apart
            FH-C,FC-C   | FH,FC-C     | no column FH-C
            T1,9,9.5    | T2,9,9.5    | DFH: "T1" has 0 rows
            2,3,-1      | 2,3,46020   | that T1 has begun
            46028,46029 | 46029,46028 | MORE_C_SLOTS line 2
            '#DFC'      | '#CYCLES'   | no workbook with the sheets
            """)
    void badInputNamesItsSheetAndLine(String good, String bad, String error) {
        assertThatThrownBy(() -> read(BOOK.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(error);
    }

    @ParameterizedTest
    @CsvSource({"checks-2017-2020.xlsx,45", "checks-2019-2022.xlsx,51"})
    void readsTheRealWorkbooksAsTheyAre(String file, int aircraft) {
        assertThat(LoadedFleet.read(RealData.path("hangar").resolve(file), List.of())
                        .fleet()
                        .aircraft())
                .hasSize(aircraft);
    }

    private LoadedFleet read(String text) throws IOException {
        Path file = temp.resolve("fleet.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            for (String part : text.substring(1).split("#")) {
                List<String> lines = part.lines().toList();
                fill(book.newWorksheet(lines.get(0)), lines.subList(1, lines.size()));
            }
        }
        return LoadedFleet.read(file, List.of());
    }

    private static void fill(Worksheet sheet, List<String> rows) {
        for (int row = 0; row < rows.size(); row++) {
            String[] cells = rows.get(row).split(",");
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("-?[\\d.]+")) {
                    sheet.value(row, column, Double.valueOf(cells[column]));
                } else {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }
}
