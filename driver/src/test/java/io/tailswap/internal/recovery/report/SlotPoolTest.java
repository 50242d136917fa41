package io.tailswap.internal.recovery.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Slot;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotPoolTest {
    private static final Schedule DAY = withTwoMovementsAnHourAtBirmingham(
            Timetable.of("A1: BHX 06:05 BER 08:00, BER 09:00 BHX 11:00", "A2: BHX 06:30 DUB 07:30")
                    .build());

    private final SlotPool pool = new SlotPool(DAY, DAY.scenario().window());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TS2 +5        | 06:00–07:00 2/2, 11:00–12:00 1/2
            TS3 +30       | 07:00–08:00 1/2
            TS3 cancelled | ''
            """)
    void takesTheSlotsThatAreFullOrThatAChangedFlightUses(String plan, String expected) {
        List<String> slots = pool.add(Timetable.plan(DAY, plan)).stream()
                .map(position -> pool.entries().get(position))
                .map(slot -> "%s %s/%s".formatted(slot.period(), slot.used(), slot.limit()))
                .toList();

        assertThat(String.join(", ", slots)).isEqualTo(expected);
    }

    @Test
    void storesOnceWhatPlansShare() {
        assertThat(pool.add(Timetable.plan(DAY, "TS2 +5"))).containsExactly(0, 1);
        assertThat(pool.add(Timetable.plan(DAY, "TS2 +60"))).containsExactly(0, 2);
    }

    private static Schedule withTwoMovementsAnHourAtBirmingham(Scenario day) {
        Instant midnight = day.flights().get(0).departure().truncatedTo(ChronoUnit.DAYS);
        List<Slot> slots = IntStream.range(0, 24)
                .mapToObj(hour -> midnight.plus(hour, ChronoUnit.HOURS))
                .map(start -> new Slot("BHX", new Period(start, start.plus(1, ChronoUnit.HOURS)), 2, null))
                .toList();
        return new Schedule(day.toBuilder().slots(slots).build());
    }
}
