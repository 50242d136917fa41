package io.tailswap.internal.model.plan;

import static io.tailswap.internal.fixture.Timetable.at;
import static io.tailswap.internal.fixture.Timetable.period;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.model.scenario.Slot;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeasibilityCheckTest {
    private static final Schedule DAY = new Schedule(Timetable.of(
                    "A1: BHX 06:00 BER 08:00, BER 08:40 BHX 10:40",
                    "A2: BHX 08:00 AMS 09:00, AMS 09:40 BHX 10:40",
                    "B1: BHX 21:00 OSL 23:00")
            .fleet(List.of(new Aircraft("B1", "jumbo", null, "OSL", 0)))
            .recovery(new RecoveryRules(5, 180, 25, 3))
            .slots(List.of(new Slot("BHX", period("08:00", "08:10"), 1, Movement.DEPARTURE)))
            .checks(List.of(new PlannedCheck("A2", "BHX", period("12:00", "13:00"))))
            .disruptions(List.of(
                    new Disruption.Closure("AMS", period("09:10", "09:20")),
                    new Disruption.Grounding("B1", at("23:10"), at("23:30"), new RepairTime(5, 3))))
            .build());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TS1 cancelled | CONNECTION | TS2 leaves from BER, but A1 is then at BHX
            TS1 +20 | TURN | TS2 gives A1 a turn of 20 minutes, and min_turn is 25
            TS5→A1 | AIRCRAFT_TYPE | TS5 needs type jumbo, but A1 is of type default
            TS2 cancelled | END_POSITION | BHX ends the day with 1 aircraft and needs 2: A1 ends at BER after TS1
            TS5 cancelled | END_POSITION | B1 ends at BHX without flying, but its end_airport is OSL
            TS1 +125, TS2 +125 | SLOT | TS1 is movement 2 in the slot at BHX from 08:00 to 08:10, whose limit is 1
            TS3 +10 | CLOSURE | TS3 uses AMS while it is closed, from 09:10 to 09:20
            TS4 +85 | PLANNED_CHECK | TS4 is flown during the check of A2 at BHX from 12:00 to 13:00
            TS5 +15 | READINESS | TS5 leaves at 21:15, but B1 is grounded from 23:10 until 23:30
            TS2 +185 | MAX_DELAY | TS2 is delayed by 185 minutes, and max_delay is 180
            TS5 +65 | WINDOW | TS5 lands at 00:05, after the window ends
            TS1→A2, TS2→A2, TS3→A1, TS4→A1 | MAX_EXCHANGES | the plan has 4 exchanges, and max_exchanges is 3
            """)
    void namesTheBreach(String changes, Rule rule, String message) {
        assertThat(violations(changes))
                .filteredOn(violation -> violation.rule() == rule)
                .extracting(Violation::message)
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"no change", "TS1 +15", "TS3 +20, TS4 +5", "TS4 +80", "TS5 +10", "TS1 cancelled, TS2 cancelled"})
    void acceptsAPlanThatJustKeepsTheRules(String changes) {
        assertThat(violations(changes)).isEmpty();
    }

    @Test
    void figuresFollowTheCostRules() {
        // 180 minutes at 50, both compensations for 100 passengers, and a cancellation at 910 plus 250 a passenger.
        assertThat(PlanFigures.of(DAY, Timetable.plan(DAY, "TS1→A2 +180, TS2 cancelled")))
                .isEqualTo(new PlanFigures(9_000 + 1_000 + 25_000 + 25_910, 1, 180, 1, 0, 0));
    }

    private static List<Violation> violations(String changes) {
        return FeasibilityCheck.violations(DAY, Timetable.plan(DAY, changes));
    }
}
