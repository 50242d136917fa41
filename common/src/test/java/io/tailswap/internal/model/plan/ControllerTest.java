package io.tailswap.internal.model.plan;

import static io.tailswap.internal.fixture.Timetable.at;
import static io.tailswap.internal.fixture.Timetable.period;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import io.tailswap.internal.model.scenario.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Turns take 25 minutes, and delays come in steps of 5 up to 180. */
class ControllerTest {
    private static final String A1 = "A1: BHX 06:00 BER 08:00, BER 08:40 BHX 10:40";
    private static final String A2 = "A2: BHX 09:00 DUB 10:00, DUB 10:30 BHX 11:30";
    private static final String DELAYED = "TS1 +60, TS2 +45";

    @Test
    void leavesAnUndisruptedDayAlone() {
        assertThat(planFor(Timetable.of(A1, A2))).isEqualTo("no change");
    }

    @Test
    void swapsTheRestOfTheDayWithAFreeAircraft() {
        assertThat(planFor(groundedUntil("07:00", A1, A2))).isEqualTo("TS1→A2, TS2→A2, TS3→A1, TS4→A1");
    }

    @Test
    void delaysByWholeStepsWhenNoneIsFree() {
        assertThat(planFor(groundedUntil("06:57", A1))).isEqualTo(DELAYED);
    }

    @Test
    void cancelsTheRoundTripBeyondTheLongestDelay() {
        assertThat(planFor(groundedUntil("10:00", A1 + ", BHX 12:00 DUB 13:00")))
                .isEqualTo("TS1 cancelled, TS2 cancelled");
    }

    @Test
    void swapsNeitherAcrossTypesNorBeyondMaxExchanges() {
        assertThat(planFor(groundedUntil("07:00", A1, A2).fleet(List.of(new Aircraft("A2", "jet", null, null, 0)))))
                .isEqualTo(DELAYED);
        assertThat(planFor(groundedUntil("07:00", A1, A2).recovery(new RecoveryRules(5, 180, 25, 3))))
                .isEqualTo(DELAYED);
    }

    @Test
    void swapsNoAircraftAwayFromItsCheckOrEndAirport() {
        assertThat(planFor(groundedUntil("07:00", A1, A2)
                        .checks(List.of(new PlannedCheck("A2", "BHX", period("08:05", "08:30"))))))
                .isEqualTo(DELAYED);
        assertThat(planFor(groundedUntil("07:00", A1, "A2: BHX 09:00 DUB 10:00")
                        .fleet(List.of(new Aircraft("A2", Aircraft.DEFAULT_TYPE, null, "DUB", 0)))))
                .isEqualTo(DELAYED);
    }

    @Test
    void doesNotSwapWhenTheFlightItselfMustWait() {
        assertThat(planFor(Timetable.of(A1, A2)
                        .disruptions(List.of(new Disruption.Closure("BHX", period("05:30", "07:00"))))))
                .isEqualTo(DELAYED);
        assertThat(planFor(Timetable.of(A1, A2).disruptions(List.of(new Disruption.Delay("TS1", 58)))))
                .isEqualTo(DELAYED);
    }

    @Test
    void givesSlotsToTheEarlierFlights() {
        Slot one = new Slot("BHX", period("06:00", "09:05"), 1, Movement.DEPARTURE);
        assertThat(planFor(Timetable.of(A1, A2).slots(List.of(one)))).isEqualTo("TS3 +5");
    }

    @Property(tries = 150, seed = "1")
    void breaksNothingButEndPositionsAndChecks(
            @ForAll @IntRange(min = 1, max = 25) int aircraft, @ForAll DisruptionKind kind, @ForAll long seed) {
        Scenario day = DayGenerator.generate(aircraft, kind, seed);
        Random random = new Random(seed);
        List<Disruption> disruptions = new ArrayList<>(day.disruptions());
        List<Slot> slots = new ArrayList<>();
        List<PlannedCheck> checks = new ArrayList<>();
        for (int trouble = 0; trouble < 9; trouble++) {
            Flight flight = day.flights().get(random.nextInt(day.flights().size()));
            Period period =
                    new Period(flight.departure(), flight.departure().plusSeconds(60L * random.nextInt(1, 300)));
            switch (trouble % 3) {
                case 0 -> disruptions.add(Groundings.until(flight.aircraft(), period.from(), period.to(), 25));
                case 1 -> slots.add(new Slot(flight.origin(), period, random.nextInt(4), null));
                default -> checks.add(new PlannedCheck(flight.aircraft(), flight.origin(), period));
            }
        }
        Schedule schedule = new Schedule(day.toBuilder()
                .disruptions(disruptions)
                .slots(slots)
                .checks(checks)
                .recovery(new RecoveryRules(5, 180, 25, random.nextInt(40)))
                .build());

        assertThat(Violation.rulesOf(FeasibilityCheck.violations(schedule, Baseline.CONTROLLER.planFor(schedule))))
                .isSubsetOf(Rule.END_POSITION, Rule.PLANNED_CHECK);
    }

    private static ScenarioBuilder groundedUntil(String ready, String... rotations) {
        return Timetable.of(rotations).disruptions(List.of(Groundings.until("A1", at("05:00"), at(ready), 25)));
    }

    private static String planFor(ScenarioBuilder day) {
        Schedule schedule = new Schedule(day.build());
        return Timetable.describe(schedule, Baseline.CONTROLLER.on(schedule).plan());
    }
}
