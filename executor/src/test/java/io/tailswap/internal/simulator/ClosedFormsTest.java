package io.tailswap.internal.simulator;

import static io.tailswap.internal.fixture.Timetable.at;
import static io.tailswap.internal.fixture.Timetable.period;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.model.scenario.Route;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.SimulationSettings;
import io.tailswap.internal.model.scenario.Traffic;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;

/** Values known from theory. Statistical tolerances are four standard errors or more: one false alarm in 15,000. */
class ClosedFormsTest {
    @Test
    void aDayWithoutVarianceCostsWhatThePlanSays() {
        Scenario scenario = Clockwork.day(
                        "A1: BHX 06:00 BER 08:00, BER 08:25 BHX 10:25, BHX 15:00 BHX 17:00",
                        "A2: BHX 07:00 NTE 09:00, NTE 09:25 BHX 11:25")
                .disruptions(
                        List.of(new Disruption.Grounding("A1", at("05:00"), at("10:00"), Clockwork.repairOf(274.9))))
                .build();
        String changes = "TS1→A2, TS2→A2, TS4→A1 +180, TS5→A1 +180, TS3 cancelled";
        Schedule schedule = new Schedule(scenario);

        assertThat(Clockwork.mean(Clockwork.simulate(scenario, changes, 1), Output.COST))
                .isEqualTo(PlanFigures.of(schedule, Timetable.plan(schedule, changes))
                        .cost())
                .isEqualTo(2 * (180 * 50 + 1000 + 25_000) + 25_910);
    }

    @Test
    void theBestPlannedDelayIsTheTwoSeventhsQuantileOfReadiness() {
        Costs.Compensation none = new Costs.Compensation(0, 0);
        Schedule schedule = new Schedule(Clockwork.day("A1: BHX 06:00 BER 08:00")
                .costs(new Costs(50, 20, 0, 0, none, none, 0))
                .disruptions(List.of(new Disruption.Grounding("A1", at("05:00"), at("08:00"), new RepairTime(50, 3))))
                .build());
        SimulatedPlan plan = SimulatedPlan.of(schedule, Plan.noAction(schedule));
        List<SimulatedPlan> delays = IntStream.range(0, 130)
                .mapToObj(delay -> plan.withDelays(new int[] {0}, new double[] {delay}))
                .toList();

        Observations costs = DaySimulation.tuned(schedule, Detail.COST)
                .replicate(delays, Replications.common(new RandomKey(1), 0, 10_000));

        int best = IntStream.range(0, delays.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        delay -> Arrays.stream(costs.objective(delay)).sum()))
                .orElseThrow();
        double quantile = new GammaDistribution(50, 3).inverseCumulativeProbability(2.0 / 7) + 25 - 60;
        assertThat((double) best).isCloseTo(quantile, within(0.5 + 4 * 0.27));
    }

    /** Arrivals due every two minutes and scattered over hours are, locally, a Poisson process. */
    @Test
    void aRunwayWithPoissonArrivalsWaitsAsPollaczekAndKhinchineSay() {
        List<Traffic> traffic = IntStream.range(0, 3000)
                .mapToObj(i -> new Traffic("BER", Movement.ARRIVAL, at("14:00").plusSeconds(120L * (i - 1500))))
                .toList();
        Airport calm = Clockwork.airport("BER", "UTC", 1, 25);
        Airport scattered = new Airport(
                "BER",
                calm.timeZone(),
                1,
                1,
                0,
                0,
                calm.turn(),
                calm.turn(),
                new Airport.Punctuality(0, 1, 1, 0, 800),
                calm.repair());
        Scenario scenario = Clockwork.day("A1: BHX 12:00 BER 14:00")
                .simulation(SimulationSettings.DEFAULTS)
                .airports(List.of(scattered))
                .traffic(traffic)
                .build();

        double[] waits = Clockwork.simulate(scenario, "no change", 20_000).values()[0][Output.AIR_HOLDING.index()];

        double load = 1.3 / 2;
        assertMean(waits, load * 1.3 / (2 * (1 - load)));
    }

    @Test
    void aFlightInTheAirIsConditionedOnNotHavingLanded() {
        Scenario scenario = Clockwork.day("A1: BHX 02:50 BER 05:05, BER 05:30 BHX 07:30")
                .airports(
                        List.of(Clockwork.airport("BHX", "UTC", 1, 25), Clockwork.airport("BER", "Asia/Dubai", 1, 25)))
                .routes(List.of(new Route("BHX", "BER", 120, 10)))
                .build();

        double[] delays = Clockwork.simulate(scenario, "no change", 20_000).values()[0][Output.DEPARTURE_DELAY.index()];

        // It left 130 minutes ago. The integral is by the midpoint rule.
        // The next flight is late by as much as this one lands after 05:05.
        double beyond = IntStream.range(0, 2000)
                        .mapToDouble(i -> 1 / (1 + Math.pow((135.5 + i) / 120, 10)))
                        .sum()
                * (1 + Math.pow(130.0 / 120, 10));

        assertMean(delays, beyond);
    }

    @Test
    void aGroundedAircraftIsConditionedOnNotBeingReady() {
        Scenario scenario = Clockwork.day("A1: BHX 05:00 BER 07:00")
                .disruptions(List.of(new Disruption.Grounding("A1", at("01:00"), at("06:00"), new RepairTime(1, 40))))
                .build();

        // An exponential repair has no memory.
        assertMean(Clockwork.simulate(scenario, "no change", 10_000).values()[0][Output.DEPARTURE_DELAY.index()], 40);
    }

    @Test
    void anArrivalDivertsIfItsPatienceEndsBeforeTheClosure() {
        Scenario scenario = Clockwork.day("A1: BHX 04:30 BER 06:30, BER 12:00 BHX 14:00")
                .airports(List.of(
                        Clockwork.airport("BHX", "Asia/Dubai", 1, 25), Clockwork.airport("BER", "Asia/Dubai", 1, 25)))
                .simulation(new SimulationSettings(
                        new SimulationSettings.RunwayService(1, 0, 0),
                        new SimulationSettings.Diversion(30, 15, 60),
                        SimulationSettings.DEFAULTS.failure()))
                .disruptions(List.of(new Disruption.Closure("BER", period("06:00", "07:15"))))
                .build();

        assertMean(
                Clockwork.simulate(scenario, "no change", 10_000).values()[0][Output.DIVERSIONS.index()],
                1 - Math.exp(-1));
    }

    private static void assertMean(double[] sample, double expected) {
        double mean = Arrays.stream(sample).average().orElseThrow();
        double squares = Arrays.stream(sample)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        assertThat(mean).isCloseTo(expected, within(4 * Math.sqrt(squares) / sample.length));
    }
}
