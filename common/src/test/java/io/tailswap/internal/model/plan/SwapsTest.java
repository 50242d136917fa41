package io.tailswap.internal.model.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SwapsTest {
    private final Schedule day = new Schedule(Timetable.of(
                    "A1: BHX 06:00 NTE 07:00, NTE 08:00 BHX 09:00, BHX 10:00 DUB 11:00",
                    "A2: BHX 06:10 EDI 07:00, EDI 08:00 BHX 09:00, BHX 10:10 GLA 11:00",
                    "A3: BHX 06:20 JER 07:00")
            .fleet(List.of(new Aircraft("SP", Aircraft.DEFAULT_TYPE, "BHX", null, 0)))
            .build());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   no change                                      | ''
   TS1 +20, TS3 cancelled                         | ''
   TS3→A2, TS6→A1                                 | A2 A1 to the end
   TS1→A2, TS2→A2, TS4→A1, TS5→A1                 | A2 A1; A1 A2 to the end
   TS1→A2, TS2→A2, TS3→A2, TS4→A3, TS5→A3, TS6→A3, TS7→A1 | A2 A3 A1 to the end
   TS7→SP                                         | SP A3 to the end
   TS3→SP, TS6→A1                                 | SP A1 A2 to the end
   """)
    void exchangesAreGroupedByWhereLinesChangeHands(String changes, String expected) {
        assertThat(Swaps.of(day, Timetable.plan(day, changes)).stream()
                        .map(swap -> swap.parts().stream()
                                        .map(part -> part.stop().tail())
                                        .collect(Collectors.joining(" "))
                                + (swap.lasts() ? " to the end" : ""))
                        .collect(Collectors.joining("; ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TS3→A2, TS6→A1",
                "TS7→SP",
                "TS3→SP, TS6→A1",
                "TS1→A2, TS2→A2, TS3→A2, TS4→A3, TS5→A3, TS6→A3, TS7→A1"
            })
    void undoingTheOnlySwapGivesBackTheSchedule(String changes) {
        Plan plan = Timetable.plan(day, changes);

        assertThat(Swaps.of(day, plan).get(0).undoneIn(plan)).contains(Plan.noAction(day));
    }
}
