package io.tailswap.internal.model.plan;

import static io.tailswap.internal.fixture.Timetable.period;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import io.tailswap.internal.model.scenario.Slot;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The window ends at midnight. */
class HandoversTest {

    @Test
    void aLineChangesAircraftSoThatAnotherCanLeaveOnTime() {
        ScenarioBuilder day = Timetable.of(
                "A1: BHX 20:00 NTE 21:00, NTE 22:00 JFK 29:00", "A2: BHX 19:00 NTE 20:00, NTE 30:00 BHX 31:00");

        assertThat(handovers(day, "no change")).isEmpty();
        assertThat(handovers(day, "TS1 +60")).containsExactly("TS2→A2", "TS4→A1");
    }

    @Test
    void aLineWhoseOnlyAircraftIsLateSaysByHowMuch() {
        assertThat(handovers(Timetable.of("A1: BHX 20:00 NTE 21:00, NTE 22:00 JFK 29:00"), "TS1 +60"))
                .singleElement()
                .asString()
                .contains("A1 is ready 25 minutes too late");
    }

    @Test
    void latenessAndClosuresAreCarriedDownALine() {
        Schedule day = new Schedule(
                Timetable.of("A1: BHX 20:00 NTE 21:00, NTE 22:00 JFK 29:00, JFK 29:30 BOS 30:30, BOS 31:00 JFK 32:00")
                        .disruptions(List.of(new Disruption.Closure("BOS", period("30:00", "32:00"))))
                        .build());

        assertThat(Handovers.of(day, Timetable.plan(day, "TS1 +60")).get(0).delays())
                .containsExactly(25, 90, 85);
        assertThat(Handovers.of(day, Plan.noAction(day)).get(0).problem()).contains("TS3 meets a closure");
    }

    @Test
    void aLateLineWaitsForASlotThatPunctualFlightsLeave() {
        Schedule day =
                new Schedule(Timetable.of("A1: BHX 20:00 NTE 21:00, NTE 22:00 JFK 29:00", "A2: DUB 22:30 JFK 29:30")
                        .slots(List.of(new Slot("JFK", period("29:15", "30:00"), 1, null)))
                        .build());

        assertThat(Handovers.of(day, Timetable.plan(day, "TS1 +60")))
                .singleElement()
                .satisfies(late -> assertThat(late.delays()).containsExactly(60));
    }

    @Test
    void aLineWaitsForALaterCheckOfItsAircraft() {
        Schedule day = new Schedule(Timetable.of("A1: BHX 20:00 NTE 21:00, NTE 22:00 JFK 29:00, JFK 33:00 BOS 34:00")
                .checks(List.of(new PlannedCheck("A1", "JFK", period("30:00", "33:40"))))
                .build());

        assertThat(Handovers.of(day, Timetable.plan(day, "TS1 +60")).get(0).delays())
                .containsExactly(25, 40);
    }

    @Test
    void anAircraftOfAnotherTypeIsNoUse() {
        ScenarioBuilder day = Timetable.of("A1: BHX 20:00 NTE 21:00, NTE 30:00 BHX 31:00")
                .fleet(List.of(new Aircraft("SP", "other", "NTE", null, 0)));

        assertThat(handovers(day, "TS1 cancelled")).singleElement().asString().contains("has no aircraft at NTE");
    }

    @Test
    void takingOverALineMustNotCostAnAircraftItsNextCheck() {
        ScenarioBuilder day = Timetable.of(
                        "A1: BHX 20:00 NTE 21:00, NTE 30:00 BHX 31:00", "A2: BHX 20:00 DUB 21:00, DUB 30:00 EDI 31:00")
                .checks(List.of(new PlannedCheck("A1", "BHX", period("32:00", "36:00"))));

        assertThat(handovers(day, "TS1→A2, TS3→A1"))
                .anyMatch(text -> text.startsWith("TS4→A1") && text.contains("check of A1"));
    }

    private static List<String> handovers(ScenarioBuilder day, String plan) {
        Schedule schedule = new Schedule(day.build());
        return Handovers.of(schedule, Timetable.plan(schedule, plan)).stream()
                .map(handover -> handover.first().name() + "→" + handover.aircraft()
                        + (handover.problem() == null ? "" : " " + handover.problem()))
                .toList();
    }
}
