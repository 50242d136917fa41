package io.tailswap.internal.recovery.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.recovery.run.PlanResult;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeTest {
    private static final Schedule DAY =
            new Schedule(Timetable.of("A1: BHX 06:05 BER 08:00, BER 21:50 BHX 23:00", "A2: BHX 07:00 DUB 08:00")
                    .airports(List.of(airport("BHX", "Europe/London"), airport("BER", "Europe/Berlin")))
                    .build());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TS1→A2 +20    | move+delay | TS1 BHX–BER: move from A1 to A2, depart 07:25 (+20)
            TS1→A2        | move       | TS1 BHX–BER: move from A1 to A2, depart 07:05 (on time)
            TS2 +15       | delay      | TS2 BER–BHX: depart 00:05 next day (+15)
            TS3 cancelled | cancel     | TS3 BHX–DUB: cancel (was 08:00 on A2)
            """)
    void speaksInTheTimeOfTheOrigin(String plan, String action, String instruction) {
        List<Change> changes = Change.of(DAY, resultOf(Timetable.plan(DAY, plan)));

        assertThat(changes).extracting(Change::instruction).containsExactly(instruction);
        assertThat(changes).extracting(Change::action).containsExactly(action);
    }

    @Test
    void theAxisTakesTheBusiestAirportsZoneUnlessTheScenarioHasOne() {
        Schedule inParis = new Schedule(
                DAY.scenario().toBuilder().timeZone(ZoneId.of("Europe/Paris")).build());

        assertThat(new LocalTimes(DAY).axisZone()).isEqualTo("Europe/London");
        assertThat(new LocalTimes(inParis).axisZone()).isEqualTo("Europe/Paris");
    }

    @Test
    void theAxisRepeatsAnHourWhenTheClocksGoBack() {
        Period night = new Period(Instant.parse("2026-10-24T23:30:00Z"), Instant.parse("2026-10-25T02:00:00Z"));

        assertThat(new LocalTimes(DAY).hours(night))
                .extracting(LocalTimes.Hour::clock)
                .containsExactly("00:00", "01:00", "01:00", "02:00");
    }

    private static PlanResult resultOf(Plan plan) {
        return new PlanResult(
                new NamedPlan("1", plan),
                PlanFigures.of(DAY, plan),
                List.of(),
                List.of(),
                List.of(),
                null,
                null,
                null,
                false,
                null);
    }

    private static Airport airport(String code, String zone) {
        return Airport.withDefaults(code, ZoneId.of(zone), 25);
    }
}
