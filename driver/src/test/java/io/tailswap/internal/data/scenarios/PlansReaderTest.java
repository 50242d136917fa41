package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlansReaderTest {
    private final Schedule schedule = new Schedule(
            Timetable.of("A1: BHX 06:00 BER 08:00, BER 08:40 BHX 10:40", "A2: AMS 03:00 BHX 04:00, BHX 07:00 AMS 08:00")
                    .disruptions(List.of(new Disruption.Cancellation("TS4")))
                    .build());

    @TempDir
    Path folder;

    @Test
    void whatIsWrittenReadsBackUnchanged() throws IOException {
        List<NamedPlan> plans = List.of(
                new NamedPlan(
                        "=2",
                        Timetable.plan(schedule, "TS1→A2 +7, TS4 cancelled"),
                        Set.of(Rule.SLOT, Rule.END_POSITION)),
                new NamedPlan("1", Plan.noAction(schedule)));
        Path file = folder.resolve("plans.csv");

        PlansWriter.write(file, schedule, plans);

        assertThat(PlansReader.read(file, schedule)).isEqualTo(plans);
        assertThat(Files.readAllLines(file).get(1))
                .isEqualTo(
                        "'=2,TS1,A2,7,false,BHX,BER,A1,2026-05-04T06:07Z,2026-05-04T08:07Z,1,end-position slot,false");
    }

    @Test
    void aFlightLeftOutKeepsItsScheduleAndAnUnchangedPastFlightIsHarmless() throws IOException {
        Plan plan = read("mine,TS2,A1,15,FALSE\nmine,TS3,A2,,").get(0).plan();

        assertThat(Timetable.describe(schedule, plan)).isEqualTo("TS4 cancelled, TS2 +15");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,TS9,A1,0,false | line 2: The scenario has no flight "TS9"
            1,TS1,B7,0,false | line 2: The scenario has no aircraft "B7"
            1,TS1,,0,false | line 2: TS1 has no aircraft
            1,TS1,A1,-5,false | line 2: delay "-5" is negative
            1,TS1,A1,0,maybe | line 2: cancelled "maybe" is neither
            1,TS3,A2,5,false | line 2: TS3 is not wholly inside the window
            1,TS1,A1,0,false~1,TS1,A2,0,false | line 3: plan 1, flight TS1 is already on line 2
            1,TS1,A1,0,false,2 | line 2: format "2" is newer
            1,TS1,A1,0,false,1,slots | Did you mean slot?
            ~ | There are no plans
            """)
    void namesTheLineOfAFault(String rows, String message) {
        assertThatThrownBy(() -> read(rows.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private List<NamedPlan> read(String rows) throws IOException {
        String header = "plan,flight,aircraft,delay,cancelled,format,breaks\n";
        return PlansReader.read(Files.writeString(folder.resolve("mine.csv"), header + rows), schedule);
    }
}
