package io.tailswap.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.RecoveryRules;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EarlyFerriesTest {
    @Test
    void aFerryWaitsForAnInboundFlightThatTheWeatherHolds() {
        Schedule schedule = new Schedule(Timetable.of("A1: BHX 06:00 NTE 07:00", "A2: BHX 13:00 NTE 14:00")
                .recovery(RecoveryRules.DEFAULTS.withRemedies(new RecoveryRules.Remedies(true, 1, false)))
                .build());
        Flight inbound = schedule.openFlights().get(0);
        Leg ferry = new Leg(Flight.ferry("F1", "NTE", "BHX", Timetable.period("11:00", "12:00"), "A1"), 0);
        Plan late = Plan.of(schedule, Plan.noAction(schedule)::assignmentOf, List.of(ferry));
        int turn = schedule.scenario().recovery().minTurn();

        assertThat(Stream.of(0, 50)
                        .map(held -> EarlyFerries.of(schedule, new WeatherHolds(Map.of(inbound, held)), late)
                                .ferries()
                                .get(0)
                                .flight()
                                .departure()))
                .containsExactly(
                        Timetable.at("07:00").plusSeconds(60L * turn),
                        Timetable.at("07:50").plusSeconds(60L * turn));
    }
}
