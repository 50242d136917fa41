package io.tailswap.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.scenarios.LoadedScenario;
import io.tailswap.internal.data.scenarios.Updates;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.rules.Schedule;
import java.time.ZoneOffset;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class LiveDayTest {
    private static final ConsoleEvent TYPED = new ConsoleEvent.Postpone("TS1", 90);
    private static final ConsoleEvent ESTIMATED = new ConsoleEvent.Messages("MVT\nTS1/04.A1.HUB\nED0720");
    private static final ConsoleEvent UNRELATED = new ConsoleEvent.Messages("MVT\nTS2/04.A1.AAA\nED1130");

    @Test
    void theLaterOfATypedDelayAndAReportedEstimateHolds() {
        assertThat(firstDelayAfter(TYPED, ESTIMATED)).isEqualTo(20);
        assertThat(firstDelayAfter(ESTIMATED, TYPED)).isEqualTo(90);
        assertThat(firstDelayAfter(ESTIMATED, TYPED, UNRELATED)).isEqualTo(90);
        assertThat(firstDelayAfter(ESTIMATED, TYPED, ESTIMATED))
                .as("a repeat is no news")
                .isEqualTo(90);
        assertThat(firstDelayAfter(ESTIMATED, TYPED, new ConsoleEvent.Undo(2))).isEqualTo(20);
    }

    private static int firstDelayAfter(ConsoleEvent... events) {
        LoadedScenario scheduled = new LoadedScenario(
                Timetable.of("A1: HUB 07:00 AAA 08:00, AAA 11:00 HUB 12:00").build(),
                List.of(),
                new TreeMap<>(),
                Conventions.in(ZoneOffset.UTC));
        Schedule day =
                new LiveDay(new LiveDay.Start(scheduled, Updates.NONE, 1, ZoneOffset.UTC), List.of(events)).schedule();
        return day.givenDelay(day.openFlights().get(0));
    }
}
