package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormsTest {
    private static final String HEADER = "flight,origin,destination,departure,arrival,aircraft\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void anExampleIsTheSameInEveryForm(Form form) throws IOException {
        assertSame(RealData.checkout().resolve("examples/grounding-8"), form);
    }

    @ParameterizedTest
    @EnumSource
    void aRealDayIsTheSameInEveryForm(Form form) throws IOException {
        assertSame(RealData.path("scenarios/islands-9"), form);
    }

    @Test
    void twoCandidatesForATableAreAnError() throws IOException {
        Form.ONE_WORKBOOK.save(RealData.checkout().resolve("examples/tiny"), folder);
        Files.writeString(folder.resolve("flights.txt"), HEADER);

        assertThatThrownBy(this::read).hasMessageContaining("flights.txt: Both this and Monday.xlsx sheet flights");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            input.date_order=day_first    | 03/04/2026 | 2026-04-03T06:00:00Z
            input.date_order=Month First  | 03/04/2026 | 2026-03-04T06:00:00Z
            window.start=2026-03-04T05:00 | 03/04/2026 | 2026-03-04T06:00:00Z
            window.start=2026-04-03T05:00 | 03/04/2026 | 2026-04-03T06:00:00Z
            window.start=03/04/2026 05:00 | 2026-03-04 | 2026-03-04T06:00:00Z
            name=by the calendar          | 04/13/2026 | 2026-04-13T06:00:00Z
            """)
    void settlesDayAndMonth(String setting, String date, Instant departure) throws IOException {
        write(HEADER + "F1,A,B,%s 06:00,%s 07:00,T1".formatted(date, date));

        assertThat(read(setting).flights().get(0).departure()).isEqualTo(departure);
    }

    @Test
    void oneLateDateSettlesTheWholeFile() throws IOException {
        write(HEADER + "F1,A,B,12/05/2026 06:00,12/05/2026 07:00,T1\nF2,B,A,13/05/2026 06:00,13/05/2026 07:00,T1");

        assertThat(read().flights().get(0).departure()).isEqualTo("2026-05-12T06:00:00Z");
    }

    @Test
    void clockTimesPassMidnightBothWays() throws IOException {
        write("""
                Date;Flt;From;To;STD;STA;Tail;ATD
                04MAY26;F1;A;B;23:10;01:05;T1;
                05MAY26;F2;A;B;0005;0200;T2;2358
                05MAY26;F3;B;A;12:30 PM;2:25 pm;T2;
                """);

        List<Flight> flights = read("window.start=2026-05-05T06:00").flights();

        assertThat(flights.get(0).arrival()).isEqualTo("2026-05-05T01:05:00Z");
        assertThat(flights.get(1).actualDeparture()).isEqualTo("2026-05-04T23:58:00Z");
        assertThat(flights.get(2).departure()).isEqualTo("2026-05-05T12:30:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8.217 | 0,5     |       | 8217
            8.217 | 0.5     |       | 8.217
            8,217 | 1,000.5 |       | 8217
            8,217 | 7       | comma | 8.217
            ８２．５ | 7    |       | 82.5
            8 217 | 7       |       | 8217
            8.217 | 7       |       |
            """)
    void settlesTheDecimalMark(String number, String other, @Nullable String mark, @Nullable Double value)
            throws IOException {
        write(HEADER + "F1,A,B,2026-05-04T06:00,2026-05-04T07:00,T1");
        Files.writeString(
                folder.resolve("aircraft.csv"), "reg;airport;minutes since check\nT1;;" + number + "\nT2;A;" + other);
        String setting = "input.decimal_mark=" + Objects.toString(mark, "");

        if (value == null) {
            assertThatThrownBy(() -> read(setting)).hasMessageContainingAll("line 2", "input.decimal_mark");
        } else {
            assertThat(read(setting).fleet().get(0).minutesSinceCheck()).isEqualTo(value);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A", "-A", "@A"})
    void aNameLikeAFormulaIsWrittenAsTextAndReadsBack(String name) throws IOException {
        write(HEADER + name + ",A,B,2026-05-04T06:00,2026-05-04T07:00," + name);
        Scenario scenario = read();

        ScenarioWriter.write(scenario, folder);

        assertThat(Files.readAllLines(folder.resolve("flights.csv")).get(1)).startsWith("'" + name + ",");
        assertThat(read()).isEqualTo(scenario);
        assertThat(scenario.flights().get(0).name()).isEqualTo(name);
    }

    @Test
    void anAccentIsTheSameHoweverItIsComposed() throws IOException {
        write(HEADER + "F1,A,B,2026-05-04T06:00,2026-05-04T07:00,Zoe\u0308");

        assertThat(read().flights().get(0).aircraft()).isEqualTo("Zoë");
    }

    private void assertSame(Path clean, Form form) throws IOException {
        form.save(clean, folder);

        LoadedScenario loaded = ScenarioReader.read(folder);

        assertThat(loaded.scenario()).isEqualTo(ScenarioReader.read(clean).scenario());
        assertThat(loaded.warnings()).isEmpty();
    }

    private void write(String flights) throws IOException {
        Files.writeString(folder.resolve("scenario.yaml"), "format: 1");
        Files.writeString(folder.resolve("flights.csv"), flights);
    }

    private Scenario read(String... overrides) {
        return ScenarioReader.read(folder, List.of(overrides)).scenario();
    }
}
