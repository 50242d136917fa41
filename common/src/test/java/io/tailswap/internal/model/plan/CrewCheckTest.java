package io.tailswap.internal.model.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Rosters;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.DutyLimit;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A crew reports 60 minutes before its first flight, and needs 30 to change aircraft. */
class CrewCheckTest {
    private static final Scenario DAY = Timetable.of(
                    "A1: HUB 07:00 AAA 08:00, AAA 08:25 HUB 09:25, HUB 10:00 BBB 11:00", "A2: HUB 09:50 CCC 11:00")
            .build();

    @Test
    void aDutyRunsFromTheReportToTheLastLanding() {
        Schedule schedule = new Schedule(Rosters.on(DAY, Rosters.flatLimit(310), "C1: TS1 TS2 TS3", "C2: TS4"));

        assertThat(breaches(schedule, "TS3 +10")).isEmpty();
        assertThat(breaches(schedule, "TS3 +11"))
                .containsExactly(
                        "crew C1 is on duty for 311 minutes from 06:00 until TS3 lands, 1 over the limit of 310 for 3 flights");
    }

    @Test
    void aSwapOfTailsCanBreakACrewsConnection() {
        Scenario day = Timetable.of("A1: AAA 07:00 HUB 08:00, HUB 08:25 BBB 09:25", "A2: BBB 06:30 HUB 07:30")
                .build();
        Schedule schedule = new Schedule(Rosters.on(day, Rosters.flatLimit(600), "C1: TS1 TS2", "C2: TS3"));

        assertThat(breaches(schedule, "TS2→A2"))
                .containsExactly(
                        "crew C1 has 25 minutes at HUB to change aircraft from TS1 to TS2, which is 5 less than crew.min_connection");
        assertThat(breaches(schedule, "TS2→A2 +5")).isEmpty();
    }

    @Test
    void aBreachOfTheScheduleIsReportedAndMayStandButNotGrow() {
        Schedule schedule = new Schedule(Rosters.on(DAY, Rosters.flatLimit(280), "C1: TS1 TS2 TS4", "C2: TS3"));

        assertThat(CrewCheck.inSchedule(schedule))
                .extracting(Violation::rule)
                .containsExactly(Rule.CREW_CONNECTION, Rule.DUTY_PERIOD);
        assertThat(breaches(schedule, "no change")).isEmpty();
        assertThat(breaches(schedule, "TS2 +1")).singleElement().asString().contains("has 24 minutes");
        assertThat(breaches(schedule, "TS4 +1")).singleElement().asString().contains("21 over the limit");
    }

    @Test
    void aCrewThatIsOverItsLimitTakesNoOtherCrewsFlight() {
        Schedule schedule = new Schedule(Rosters.on(DAY, Rosters.flatLimit(280), "C1: TS1 TS2 TS4", "C2: TS3"));
        Plan traded = Rosters.staffed(schedule, Plan.noAction(schedule), "C1: TS1 TS2 TS3");

        assertThat(CrewCheck.violations(schedule, traded))
                .extracting(Violation::rule)
                .containsExactly(Rule.DUTY_PERIOD, Rule.NO_CREW);
    }

    @Test
    void aRestMustLeaveTimeForTheBriefingAndMayHaveToCoverTheDuty() {
        Scenario day =
                Timetable.of("A1: HUB 06:00 AAA 11:00, AAA 18:00 HUB 19:00").build();
        List<DutyLimit> limits = List.of(new DutyLimit(0, 1439, List.of(400), null, null, 200, 200, true, 0));
        Schedule schedule = new Schedule(Rosters.on(day, limits, "C1: TS1 TS2"));

        assertThat(breaches(schedule, "no change")).isEmpty();
        assertThat(breaches(schedule, "TS1 +1, TS2 +1"))
                .singleElement()
                .asString()
                .contains("from 05:00 until TS2");
        assertThat(breaches(schedule, "TS1 +1, TS2 +2")).isEmpty();
    }

    @Test
    void aRideCountsAsDutyButNotAsAFlight() {
        List<DutyLimit> limits = List.of(new DutyLimit(0, 1439, List.of(205, 100), 60, 1, 600, 600, false, 0));
        Schedule schedule = new Schedule(Rosters.on(DAY, limits, "C1: (TS1) TS2 (TS3)"));

        assertThat(CrewCheck.inSchedule(schedule)).isEmpty();
        assertThat(breaches(schedule, "TS2 +1"))
                .singleElement()
                .asString()
                .contains("1 over the limit of 205 for 1 flight");
    }

    @Test
    void aRideAfterTheLastFlightIsNoPartOfTheDutyPeriod() {
        Scenario day = Rosters.on(DAY, Rosters.flatLimit(200), "C1: TS1 (TS2)");
        Flight flown = day.flights().get(0);
        for (Instant now : List.of(day.window().from(), flown.arrival())) {
            Schedule schedule = new Schedule(day.toBuilder().now(now).build());

            assertThat(new CrewDay(schedule, Plan.noAction(schedule)).duties())
                    .singleElement()
                    .extracting(
                            duty -> schedule.scenario().window().at(duty.last().landed()))
                    .isEqualTo(flown.arrival());
        }
    }

    @Test
    void aCancellationStrandsACrewAndSicknessRemovesIt() {
        Scenario day = Rosters.on(DAY, Rosters.flatLimit(600), "C1: TS1", "C2: TS2");
        Schedule sick = new Schedule(day.toBuilder()
                .disruptions(List.of(new Disruption.Sickness("C2", Timetable.at("09:00"))))
                .build());
        Schedule through = new Schedule(Rosters.on(DAY, Rosters.flatLimit(600), "C1: TS1 TS2"));

        assertThat(breaches(sick, "no change")).containsExactly("crew C2 is on TS2, but is sick from 09:00");
        assertThat(breaches(through, "TS1 cancelled")).containsExactly("crew C1 is at HUB, but TS2 leaves from AAA");
    }

    private static List<String> breaches(Schedule schedule, String changes) {
        return CrewCheck.violations(schedule, Timetable.plan(schedule, changes)).stream()
                .map(Violation::message)
                .toList();
    }
}
