package io.tailswap.internal.recovery.report;

import static io.tailswap.internal.model.scenario.Movement.ARRIVAL;
import static io.tailswap.internal.model.scenario.Movement.DEPARTURE;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Slot;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class CurfewsTest {
    @Test
    void joinsHoursAndMovements() {
        List<Slot> hourly = List.of(
                curfew("BHX", 2, 3, ARRIVAL),
                curfew("BHX", 1, 2, ARRIVAL),
                curfew("BHX", 1, 2, DEPARTURE),
                curfew("BHX", 2, 3, DEPARTURE));

        assertThat(Curfews.among(hourly)).containsExactly(curfew("BHX", 1, 3, null));
    }

    @Test
    void aShortCurfewInsideALongOneDoesNotEndIt() {
        assertThat(Curfews.among(List.of(curfew("BHX", 1, 6, null), curfew("BHX", 2, 3, null))))
                .containsExactly(curfew("BHX", 1, 6, null));
    }

    @Test
    void keepsApartWhatDiffersAndLeavesOutSlotsWithRoom() {
        List<Slot> curfews = List.of(
                curfew("BER", 1, 2, null),
                curfew("BHX", 2, 3, DEPARTURE),
                curfew("BHX", 4, 5, DEPARTURE),
                curfew("BHX", 2, 4, ARRIVAL));

        assertThat(Curfews.among(curfews)).isEqualTo(curfews);
        assertThat(Curfews.among(List.of(new Slot("BHX", hours(1, 2), 1, null))))
                .isEmpty();
    }

    private static Slot curfew(String airport, int from, int to, @Nullable Movement movement) {
        return new Slot(airport, hours(from, to), 0, movement);
    }

    private static Period hours(int from, int to) {
        return new Period(Instant.ofEpochSecond(3600L * from), Instant.ofEpochSecond(3600L * to));
    }
}
