package io.tailswap.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.data.generation.CrewGenerator;
import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.fixture.Rosters;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.improvement.rerouting.Rerouter;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.model.plan.CrewCheck;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Crews;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.planner.Planner;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.planner.SolverSource;
import io.tailswap.internal.rules.CertainDay;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Days on which only a repair is random, or nothing. An extension is 60 minutes. */
class CrewSimulationTest {
    private static final Replications DAYS = Replications.common(RandomKey.of(1, Purpose.EVALUATION, 0), 0, 4000);

    @Test
    void aCrewCarriesItsDelayToAnotherAircraft() {
        Schedule schedule = certain(
                new Disruption.Delay("TS1", 50),
                600,
                List.of("A1: AAA 07:00 HUB 08:00", "A2: HUB 08:45 BBB 09:45"),
                "C1: TS1 TS2");

        assertThat(FlightOutcomes.of(noAction(schedule), 0).meanDepartureDelay(1))
                .isCloseTo(50 + 30 - 45, within(1e-3));
    }

    @Test
    void aFlightIsCancelledWhenTheExtensionIsNotEnoughAndSoIsItsReturn() {
        Schedule schedule = certain(
                new Disruption.Delay("TS1", 100),
                150,
                List.of("A1: HUB 07:00 AAA 08:00, AAA 12:00 HUB 13:00"),
                "C1: TS1",
                "C2: TS2");

        double[][] day = noAction(schedule).values()[0];

        assertThat(day[Output.CREW_CANCELLATIONS.index()][0]).isEqualTo(2);
        assertThat(day[Output.COST.index()][0]).isEqualTo(2 * (910 + 250 * 100) + 1000);
    }

    /** The flight leaves at 07:30 plus an exponential repair with a mean of 60. Each share has a standard error below 0.008, so one run in 5,000 would fail by chance. */
    @Test
    void theChancesOfADutyMatchTheRepairsDistribution() {
        Disruption grounding =
                new Disruption.Grounding("A1", Timetable.at("07:00"), Timetable.at("08:00"), new RepairTime(1, 60));
        Schedule schedule = certain(grounding, 180, List.of("A1: HUB 07:00 AAA 08:00"), "C1: TS1");

        DutyRisk risk = FlightOutcomes.of(noAction(schedule), 0).riskOf(0, 1);

        assertThat(risk.extension()).isCloseTo(Math.exp(-30 / 60.0), within(0.03));
        assertThat(risk.runningOut()).isCloseTo(Math.exp(-90 / 60.0), within(0.03));
    }

    @Test
    void reroutingKeepsACrewsConnectionAndItsLimit() {
        for (long seed = 1; seed <= 3; seed++) {
            Schedule schedule = new Schedule(CrewGenerator.addTo(
                    DayGenerator.generate(8, DisruptionKind.GROUNDING, seed),
                    Crews.NONE.withRules("own", Rosters.flatLimit(660)),
                    seed));
            Plan start = new Planner(
                            schedule,
                            PlannerSettings.DEFAULTS.withLimits(Duration.ofSeconds(2), 1),
                            SolverSource.BUILT_IN)
                    .run(found -> {})
                    .plans()
                    .get(0)
                    .plan();
            Rerouter rerouter = new Rerouter(schedule, Objective.MEAN, seed, 0.2);

            Plan rerouted = rerouter.reroute(start, 50);

            assertThat(CrewCheck.inSchedule(schedule)).isEmpty();
            assertThat(FeasibilityCheck.breaches(schedule, rerouted)).isEmpty();
            assertThat(rerouted.staffing(schedule)).isEqualTo(start.staffing(schedule));
        }
    }

    private static Observations noAction(Schedule schedule) {
        return DaySimulation.tuned(schedule, Detail.FULL)
                .replicate(List.of(SimulatedPlan.of(schedule, Plan.noAction(schedule))), DAYS);
    }

    private static Schedule certain(Disruption disruption, int period, List<String> rotations, String... crews) {
        Scenario day = Timetable.of(rotations.toArray(String[]::new))
                .recovery(new RecoveryRules(5, 180, 30, 50))
                .disruptions(List.of(disruption))
                .build();
        return new Schedule(Rosters.on(CertainDay.withoutVariance(day), Rosters.flatLimit(period), crews));
    }
}
