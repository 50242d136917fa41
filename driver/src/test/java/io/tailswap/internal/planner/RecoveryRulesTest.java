package io.tailswap.internal.planner;

import static io.tailswap.internal.fixture.Timetable.at;
import static io.tailswap.internal.fixture.Timetable.period;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import io.tailswap.internal.model.scenario.Slot;
import io.tailswap.internal.recovery.solvers.Solvers;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One rule at a time: a tiny timetable goes in, and its frontier comes out as one line a plan. */
class RecoveryRulesTest {
    private static final String A1 = "A1: BHX 06:00 BER 08:00, BER 08:40 BHX 10:40";
    private static final String A2 = "A2: BHX 08:00 AMS 09:00, AMS 09:40 BHX 10:40";

    @Test
    void anUndisruptedDayIsLeftAlone() {
        assertThat(frontier(Timetable.of(A1, A2))).containsExactly("no change");
    }

    @Test
    void aGroundingTradesSwapsAgainstDelay() {
        assertThat(frontier(Timetable.of(A1, A2).disruptions(List.of(grounded("A1", "05:00", "07:30")))))
                .containsExactly("TS1→A2, TS3→A1, TS2→A2, TS4→A1", "TS1 +90, TS2 +75");
    }

    @Test
    void flightsMoveOnlyWithinAType() {
        Aircraft other = new Aircraft("A2", "jumbo", null, null, 0);

        assertThat(frontier(Timetable.of(A1, A2)
                        .fleet(List.of(other))
                        .disruptions(List.of(grounded("A1", "05:00", "07:30")))))
                .containsExactly("TS1 +90, TS2 +75");
    }

    @Test
    void aLaterGroundingLeavesEarlierFlightsAlone() {
        assertThat(frontier(Timetable.of(A1).disruptions(List.of(grounded("A1", "08:10", "09:00")))))
                .containsExactly("TS2 +20");
    }

    @Test
    void nothingArrivesDuringAClosure() {
        assertThat(frontier(
                        Timetable.of(A1).disruptions(List.of(new Disruption.Closure("BER", period("07:30", "08:10"))))))
                .containsExactly("TS1 +10");
    }

    @Test
    void aGivenCancellationTakesTheRoundTrip() {
        assertThat(frontier(Timetable.of(A1).disruptions(List.of(new Disruption.Cancellation("TS1")))))
                .containsExactly("TS1 cancelled, TS2 cancelled");
    }

    @Test
    void aFullSlotMovesOneFlightOut() {
        Slot slot = new Slot("BHX", period("06:00", "06:30"), 1, Movement.DEPARTURE);

        assertThat(frontier(Timetable.of("A1: BHX 06:00 BER 08:00", "A2: BHX 06:20 AMS 07:20")
                        .slots(List.of(slot))))
                .containsExactly("TS2 +10");
    }

    @Test
    void aCheckHoldsItsAircraftButNeedsNoTurn() {
        assertThat(frontier(Timetable.of(A1).checks(List.of(new PlannedCheck("A1", "BER", period("08:00", "09:00"))))))
                .containsExactly("TS2 +20");
    }

    @Test
    void anImpossibleEndAirportIsNamedAndTheRestIsPlanned() {
        Frontier frontier = plan(
                Timetable.of(A1)
                        .fleet(List.of(new Aircraft("A1", "default", null, "OSL", 0)))
                        .build(),
                PlannerSettings.DEFAULTS);

        assertThat(frontier.plans()).singleElement().satisfies(plan -> {
            assertThat(plan.figures().cost()).isZero();
            assertThat(plan.broken())
                    .extracting(Violation::message)
                    .containsExactly("A1 ends at BHX after TS2, but its end_airport is OSL");
        });
        assertThat(frontier.warnings()).containsExactly("no plan keeps every rule, so these break as few as possible");
    }

    @Test
    void weatherHoldsItsFlightsAndDelaysWhatFollowsThem() {
        // Every landing at BER takes over an hour, so A1 cannot be ready for TS2, which is due after the weather.
        Scenario day = Timetable.of(A1)
                .disruptions(List.of(new Disruption.Weather("BER", period("07:00", "08:30"), 0.02, 0)))
                .build();
        Plan plan = plan(day, PlannerSettings.DEFAULTS).plans().get(0).plan();

        assertThat(plan.assignmentOf(new Schedule(day).openFlights().get(0))).isEqualTo(new Assignment("A1", 0));
        assertThat(plan.assignmentOf(new Schedule(day).openFlights().get(1)).delay())
                .isBetween(30, 70);
    }

    @Test
    void weatherDoesNotHoldTheFlightOfAGroundedAircraft() {
        List<Disruption> both = List.of(
                new Disruption.Weather("BHX", period("05:30", "06:30"), 0.5, 0), grounded("A1", "05:00", "07:30"));

        assertThat(frontier(Timetable.of(A1).disruptions(both))).containsExactly("TS1 +90, TS2 +75");
    }

    private static Disruption grounded(String tail, String from, String ready) {
        return new Disruption.Grounding(tail, at(from), at(ready), new RepairTime(50, 3));
    }

    private static List<String> frontier(ScenarioBuilder day) {
        Schedule schedule = new Schedule(day.build());
        return plan(schedule.scenario(), PlannerSettings.DEFAULTS).plans().stream()
                .map(plan -> Timetable.describe(schedule, plan.plan()))
                .toList();
    }

    private static Frontier plan(Scenario day, PlannerSettings settings) {
        return new Planner(new Schedule(day), settings, Solvers::choose).run(plan -> {});
    }
}
