package io.tailswap.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Rosters;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.DutyLimit;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One tiny day for each remedy. A minute costs 50, a flight for another crew 150, a reserve 2,000 and a ride 300. */
class CrewPlanningTest {
    private static final String[] SHUTTLES = {
        "A1: HUB 07:00 AAA 08:00, AAA 08:30 HUB 09:30, HUB 10:30 AAA 11:30, AAA 12:00 HUB 13:00",
        "A2: HUB 08:00 BBB 09:00, BBB 09:30 HUB 10:30, HUB 11:00 BBB 11:30, BBB 12:00 HUB 12:30"
    };

    @Test
    void tradesTheRestOfTwoDutiesWhenOneWouldRunOver() {
        Schedule schedule = disrupted(
                Rosters.on(
                        Timetable.of(SHUTTLES)
                                .recovery(new RecoveryRules(5, 180, 25, 0))
                                .build(),
                        Rosters.flatLimit(430),
                        "C1: TS1 TS2 TS3 TS4",
                        "C2: TS5 TS6 TS7 TS8"),
                new Disruption.Delay("TS3", 40));

        FrontierPlan plan = cheapest(schedule);

        assertThat(Rosters.describe(schedule, plan.plan()))
                .containsExactly("C1: TS1 TS2 TS7 TS8", "C2: TS5 TS6 TS3 TS4");
        assertThat(plan.figures().cost()).isEqualTo(50 * (40 + 35) + 4 * 150);
    }

    @Test
    void aReserveRidesOutToASickCrewsFlight() {
        Scenario day =
                Timetable.of("A1: HUB 07:00 AAA 08:00, AAA 08:30 HUB 09:30").build();
        Schedule schedule = disrupted(
                Rosters.on(day, Rosters.flatLimit(600), "C1: TS1", "C2: TS2", "R1@HUB"),
                new Disruption.Sickness("C2", Timetable.at("05:00")));
        Schedule tired = disrupted(
                Rosters.on(
                        day,
                        List.of(new DutyLimit(0, 1439, List.of(600), 100, null, 600, 600, false, 0)),
                        "C1: TS1",
                        "C2: TS2",
                        "R1@HUB"),
                new Disruption.Sickness("C2", Timetable.at("05:00")));

        assertThat(Rosters.describe(schedule, cheapest(schedule).plan())).containsExactly("C1: TS1 TS2");
        assertThat(Rosters.describe(tired, cheapest(tired).plan())).containsExactly("C1: TS1", "R1: (TS1) TS2");
        assertThat(cheapest(tired).figures().cost()).isEqualTo(2000 + 300 + 150);
    }

    @Test
    void delaysAFlightUntilAReserveHasBeenBriefed() {
        Scenario day =
                Timetable.of("A1: HUB 05:20 AAA 06:20, AAA 09:00 HUB 10:00").build();
        Schedule schedule = disrupted(
                Rosters.on(day, Rosters.flatLimit(600), "C1: TS1 TS2", "R1@HUB"),
                new Disruption.Sickness("C1", Timetable.at("05:00")));

        assertThat(Timetable.describe(schedule, cheapest(schedule).plan())).isEqualTo("TS1 +40");
    }

    @Test
    void cancelsTheRoundTripThatNoCrewCanFly() {
        Schedule schedule = disrupted(
                Rosters.on(Timetable.of(SHUTTLES[0]).build(), Rosters.flatLimit(430), "C1: TS1 TS2 TS3 TS4"),
                new Disruption.Delay("TS3", 40));

        assertThat(Timetable.describe(schedule, cheapest(schedule).plan())).isEqualTo("TS3 cancelled, TS4 cancelled");
    }

    @Test
    void delaysTheMorningsFlightForARest() {
        Scenario day =
                Timetable.of("A1: HUB 06:00 AAA 07:00, AAA 18:10 HUB 19:10").build();
        Schedule schedule =
                disrupted(Rosters.on(day, Rosters.flatLimit(600), "C1: TS1 TS2"), new Disruption.Delay("TS1", 45));

        assertThat(Timetable.describe(schedule, cheapest(schedule).plan())).isEqualTo("TS1 +45, TS2 +35");
    }

    @Test
    void aFerryNeedsACrewToo() {
        Scenario day = Timetable.of("A1: HUB 07:00 AAA 08:00, AAA 12:00 HUB 13:00")
                .recovery(RecoveryRules.DEFAULTS.withRemedies(new RecoveryRules.Remedies(true, 1, false)))
                .build();
        Schedule schedule =
                disrupted(Rosters.on(day, Rosters.flatLimit(600), "C1: TS1 TS2"), new Disruption.Cancellation("TS1"));

        assertThat(Rosters.describe(schedule, cheapest(schedule).plan())).containsExactly("C1: FERRY-A1-HUB-AAA TS2");
    }

    /** The reserve has to be briefed first, so some flights must wait for it. */
    @Test
    void cancelsNothingForLackOfTimeToSearch() {
        Scenario day = Timetable.of(
                        "A1: HUB 05:20 AAA 06:20, AAA 07:00 HUB 08:00", "A2: HUB 05:30 BBB 06:30, BBB 07:00 HUB 08:00")
                .build();
        Schedule schedule = disrupted(
                Rosters.on(day, Rosters.flatLimit(600), "C1: TS1 TS2", "C2: TS3 TS4", "R1@HUB"),
                new Disruption.Sickness("C1", Timetable.at("05:00")));
        Planner stopped = new Planner(schedule, PlannerSettings.DEFAULTS, SolverSource.BUILT_IN);
        stopped.stop();

        FrontierPlan plan = stopped.run(found -> {}).plans().get(0);

        assertThat(plan.broken()).isEmpty();
        assertThat(plan.figures().cancellations()).isZero();
    }

    private static Schedule disrupted(Scenario day, Disruption disruption) {
        return new Schedule(day.toBuilder().disruptions(List.of(disruption)).build());
    }

    static FrontierPlan cheapest(Schedule schedule) {
        return new Planner(
                        schedule, PlannerSettings.DEFAULTS.withLimits(Duration.ofSeconds(30), 1), SolverSource.BUILT_IN)
                .run(found -> {})
                .plans()
                .get(0);
    }
}
