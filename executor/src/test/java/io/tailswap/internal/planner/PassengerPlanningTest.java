package io.tailswap.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.fixture.Journeys;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.EndPosition;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import io.tailswap.internal.model.scenario.Slot;
import io.tailswap.internal.model.scenario.Staffing;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One tiny day for each remedy. A minute of a flight's delay costs 50, and the rest is {@link Journeys#TARIFF}. */
class PassengerPlanningTest {

    private static final String FEEDER = "A1: AAA 06:00 HUB 07:00";
    private static final String ONWARD = "A2: HUB 07:40 BBB 08:40";
    private static final List<Disruption> LATE_FEEDER = List.of(new Disruption.Delay("TS1", 23));

    @Test
    void holdsAFlightToTheMinuteForPassengersWhoHaveNoOther() {
        FrontierPlan plan = cheapest(Journeys.on(
                Timetable.of(FEEDER, ONWARD).disruptions(LATE_FEEDER).build(), 100, "40: TS1 TS2", "10: TS2"));

        assertThat(plan.plan().legs().map(Leg::delay)).containsExactly(23, 13);
        assertThat(plan.figures().cost()).isEqualTo(50 * (23 + 13) + 50 * 13);
        assertThat(plan.proven()).isFalse();
        assertThat(plan.gap()).isNaN();
    }

    @Test
    void letsTheFlightGoIfTheNextOneHasSeats() {
        FrontierPlan plan = cheapest(Journeys.on(
                Timetable.of(FEEDER, ONWARD, "A3: HUB 08:20 BBB 09:20")
                        .disruptions(LATE_FEEDER)
                        .build(),
                100,
                "4: TS1 TS2",
                "90: TS2",
                "50: TS3"));

        assertThat(Journeys.describe(plan.plan())).isEqualTo("I1 4→TS1 TS3");
        assertThat(plan.figures().cost()).isEqualTo(50 * 23 + 4 * (40 + 2));
        assertThat(plan.figures().passengers().misconnected()).isEqualTo(4);
    }

    @Test
    void givesTheLargerAircraftToTheFlightThatMustTakeMore() {
        Scenario day = Timetable.of(
                        "A1: HUB 06:00 BBB 07:00, BBB 08:00 HUB 09:00",
                        "A2: HUB 07:00 BBB 08:00, BBB 09:00 HUB 10:00",
                        "A3: HUB 07:00 CCC 08:00, CCC 09:00 HUB 10:00")
                .fleet(List.of(Aircraft.withDefaults("A3").withLimits(Aircraft.Limits.NONE.withSeats(180))))
                .disruptions(List.of(new Disruption.Cancellation("TS1"), new Disruption.Cancellation("TS2")))
                .build();

        Plan plan = cheapest(Journeys.on(day, 100, "80: TS1", "90: TS3", "10: TS4", "60: TS5", "10: TS6"))
                .plan();

        assertThat(plan.legsOf("A3").get(0).flight().name()).isEqualTo("TS3");
        assertThat(Journeys.describe(plan)).isEqualTo("I1 80→TS3");
    }

    @Test
    void addsAnExtraFlightOnlyWhereThatIsAllowed() {
        Scenario day = Journeys.on(
                        Timetable.of("A1: HUB 06:00 BBB 07:00, BBB 18:00 HUB 19:00")
                                .disruptions(List.of(new Disruption.Cancellation("TS1")))
                                .build(),
                        100,
                        "80: TS1",
                        "90: TS2")
                .build();

        Plan extra = cheapest(day.toBuilder()
                        .recovery(day.recovery().withRemedies(new RecoveryRules.Remedies(false, 1, false, true))))
                .plan();
        Plan ferry = cheapest(day.toBuilder()
                        .recovery(day.recovery().withRemedies(new RecoveryRules.Remedies(true, 1, false, false))))
                .plan();

        assertThat(Journeys.describe(extra)).isEqualTo("I1 80→EXTRA-A1-HUB-BBB");
        assertThat(extra.ferries().get(0).block().from())
                .as("more than six hours after the flight that the scenario cancels")
                .isAfter(Timetable.at("12:00"));
        assertThat(Journeys.describe(ferry)).isEqualTo("I1 80 given up");
        assertThat(ferry.ferries()).extracting(leg -> leg.flight().name()).containsExactly("FERRY-A1-HUB-BBB");
    }

    @Test
    void doesNotBreakAConnectionToAvoidADeniedBoarding() {
        Scenario day = Timetable.of("A1: AAA 06:00 HUB 07:00", "A2: HUB 07:30 BBB 08:30", "A3: HUB 08:00 BBB 09:00")
                .build();
        Schedule schedule = new Schedule(
                Journeys.on(day, 100, "10: TS1 TS2", "100: TS2", "10: TS3").build());

        FrontierPlan plan = cheapest(schedule.scenario().toBuilder());

        assertThat(PlanFigures.of(schedule, Timetable.plan(schedule, "TS1 +1")).cost())
                .isEqualTo(50 + 10 * (30 + 2));
        assertThat(Timetable.describe(schedule, plan.plan())).isEqualTo("no change");
        assertThat(plan.figures().cost()).isEqualTo(10 * (250 + 30 + 2));
    }

    @Test
    void doesNotCancelAnOversoldFlightToAvoidDeniedBoardings() {
        Scenario day = Timetable.of(
                        "A1: HUB 07:30 BBB 08:30, BBB 10:00 HUB 11:00", "A2: HUB 08:00 BBB 09:00, BBB 10:00 HUB 11:00")
                .fleet(List.of(Aircraft.withDefaults("A2").withLimits(Aircraft.Limits.NONE.withSeats(200))))
                .recovery(new RecoveryRules(5, 180, 25, 0))
                .build();
        Schedule schedule = new Schedule(
                Journeys.on(day, 20, "40: TS1", "10: TS2", "50: TS3", "50: TS4").build());

        FrontierPlan plan = cheapest(schedule.scenario().toBuilder());

        assertThat(PlanFigures.of(schedule, Timetable.plan(schedule, "TS1 cancelled, TS2 cancelled"))
                        .cost())
                .isLessThan(plan.figures().cost());
        assertThat(plan.plan().cancellations()).isEmpty();
    }

    @Test
    void cancelsAThinFlightToSaveItsHoursOnlyWhereTheScenarioCountsThem() {
        Scenario day = Journeys.on(
                        Timetable.of("A1: HUB 06:00 BBB 07:00, BBB 08:00 HUB 09:00")
                                .fleet(List.of(Aircraft.withDefaults("A1")
                                        .withDetails(new Aircraft.Details(null, 0, 0, 5000.0, null))))
                                .build(),
                        100,
                        "1: TS1",
                        "1: TS2")
                .build();
        Costs usual = day.costs();
        Costs counting = new Costs(
                50,
                20,
                910,
                250,
                usual.departureCompensation(),
                usual.arrivalCompensation(),
                0,
                0,
                0,
                new Costs.RemedyPrices(2000, 60, 500, 250, 100, 1, 0, 0, true));

        assertThat(cheapest(day.toBuilder()).plan().cancellations()).isEmpty();
        assertThat(cheapest(day.toBuilder().costs(counting)).figures().cost()).isEqualTo(2 * (910 + 1000 - 5000));
    }

    @Test
    void aLateFlightIsNotCancelledToBeFlownAsAnExtraOne() {
        Scenario day = Timetable.of("A1: HUB 06:00 BBB 07:00")
                .disruptions(List.of(Groundings.until("A1", Timetable.at("05:00"), Timetable.at("08:50"), 25)))
                .build();

        Plan plan = cheapest(Journeys.on(day, 100, "50: TS1")
                        .recovery(day.recovery().withRemedies(new RecoveryRules.Remedies(true, 1, false, true))))
                .plan();

        assertThat(plan.ferries()).isEmpty();
        assertThat(plan.legs().map(Leg::delay)).containsExactly(170);
    }

    @Test
    void aRoundTripIsNeverRebookedAroundItsFarEnd() {
        Scenario day = Timetable.of(
                        "A1: HUB 06:00 BBB 07:00, BBB 18:00 HUB 19:00", "A2: HUB 07:00 CCC 08:00, CCC 18:00 HUB 19:00")
                .disruptions(List.of(new Disruption.Cancellation("TS1"), new Disruption.Cancellation("TS2")))
                .build();

        assertThat(Journeys.describe(cheapest(Journeys.on(day, 100, "5: TS1 TS2", "50: TS3", "50: TS4"))
                        .plan()))
                .isEqualTo("I1 5 given up");
    }

    @Test
    void keepsTheFlyingLimitBeforeACheck() {
        Scenario day = Timetable.of(
                        "A1: HUB 06:00 BBB 08:00, BBB 09:00 HUB 11:00", "A2: HUB 06:00 CCC 07:00, CCC 09:00 HUB 10:00")
                .checks(List.of(new PlannedCheck("A1", "HUB", Timetable.period("15:00", "20:00"), 200)))
                .build();
        ScenarioBuilder booked = Journeys.on(day, 100, "50: TS1", "50: TS2", "50: TS3", "50: TS4");
        Schedule schedule = new Schedule(booked.build());

        assertThat(FeasibilityCheck.violations(schedule, Plan.noAction(schedule)))
                .extracting(Violation::rule)
                .containsExactly(Rule.PLANNED_CHECK);
        assertThat(Timetable.describe(schedule, cheapest(booked).plan())).isEqualTo("TS1→A2, TS3→A1, TS2→A2, TS4→A1");
    }

    @Test
    void aThroughFlightNeedsOnlyItsTransit() {
        Scenario day = Timetable.of("A1: AAA 06:00 HUB 07:00, HUB 07:30 BBB 08:30")
                .disruptions(LATE_FEEDER)
                .fleet(List.of(Aircraft.withDefaults("A1").withDetails(new Aircraft.Details(null, 0, 0, null, 15))))
                .build();
        Scenario through = day.toBuilder()
                .flights(List.of(
                        day.flights().get(0),
                        day.flights()
                                .get(1)
                                .withTerms(new Flight.Terms(null, false, null, false, List.of("TS1"), Staffing.NONE))))
                .build();

        assertThat(cheapest(Journeys.on(through, 100, "50: TS1", "50: TS2"))
                        .plan()
                        .legs()
                        .map(Leg::delay))
                .containsExactly(23, 8);
        assertThat(cheapest(Journeys.on(day, 100, "50: TS1", "50: TS2"))
                        .plan()
                        .legs()
                        .map(Leg::delay))
                .containsExactly(23, 18);
    }

    @Test
    void aLockedFlightKeepsItsSlotAgainstOneThatIsFreeToMove() {
        Scenario day = Timetable.of("A1: HUB 06:30 BBB 07:30", "A2: HUB 07:10 CCC 08:10")
                .disruptions(List.of(new Disruption.Delay("TS1", 35)))
                .slots(List.of(new Slot("HUB", Timetable.period("07:00", "08:00"), 1, Movement.DEPARTURE)))
                .endPositions(
                        List.of(new EndPosition("BBB", Aircraft.DEFAULT_TYPE, new Aircraft.Layout(null, 100, 0, 0), 1)))
                .build();
        Flight first = day.flights().get(0);
        Scenario locked = day.toBuilder()
                .flights(List.of(
                        first.withTerms(first.terms().withLock()), day.flights().get(1)))
                .build();

        FrontierPlan plan = cheapest(Journeys.on(locked, 100, "1: TS1", "90: TS2"));

        assertThat(plan.broken()).isEmpty();
        assertThat(plan.plan().legs().map(Leg::delay)).containsExactly(35, 50);
    }

    @Test
    void anUndisturbedDayIsProvenAndUnchanged() {
        FrontierPlan plan = cheapest(Journeys.on(Timetable.of(FEEDER, ONWARD).build(), 100, "40: TS1 TS2"));

        assertThat(plan.proven()).isTrue();
        assertThat(plan.figures().cost()).isZero();
        assertThat(plan.plan().rebookings()).isEmpty();
    }

    @Test
    void theFrontierTradesCostForExchanges() {
        Schedule schedule = new Schedule(DayGenerator.withItineraries(8, DisruptionKind.GROUNDING, 9, Journeys.TARIFF));

        List<FrontierPlan> plans = new Planner(
                        schedule, PlannerSettings.DEFAULTS.withLimits(Duration.ofSeconds(8), 3), SolverSource.BUILT_IN)
                .runOnEveryCore(found -> {})
                .plans();

        assertThat(plans).hasSizeBetween(2, 3).allMatch(plan -> plan.broken().isEmpty());
        assertThat(plans).extracting(plan -> plan.figures().cost()).isSorted();
        assertThat(plans)
                .extracting(plan -> -plan.figures().exchanges())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    private static FrontierPlan cheapest(ScenarioBuilder day) {
        return new Planner(
                        new Schedule(day.build()),
                        PlannerSettings.DEFAULTS.withLimits(Duration.ofSeconds(60), 1),
                        SolverSource.BUILT_IN)
                .run(found -> {})
                .plans()
                .get(0);
    }
}
