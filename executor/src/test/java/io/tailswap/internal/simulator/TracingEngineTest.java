package io.tailswap.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Differentiation;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The derivatives of the simulation, against finite differences on the same random numbers. */
class TracingEngineTest {
    private static final RandomKey KEY = RandomKey.of(1, Purpose.EVALUATION, 0);
    private static final double STEP = 1e-6;

    @Property(tries = 60, seed = "20260504")
    void tracingChangesNoOutput(@ForAll long seed) {
        RandomDay day = new RandomDay(seed);
        List<SimulatedPlan> plans = day.plans();
        Replications days = Replications.common(KEY.child(seed), 0, 3);
        DaySimulation simulation = DaySimulation.plain(day.schedule(), Detail.FULL);

        Observations traced = simulation.replicate(plans, days.with(new Differentiation(4)));

        assertThat(traced.values())
                .isDeepEqualTo(simulation.replicate(plans, days).values());
    }

    /** Delays are fractions of a minute, so that no flight sits exactly on a kink. */
    @Property(tries = 100, seed = "20260504")
    void eachDaysSlopesAreItsFiniteDifferences(@ForAll long seed) {
        RandomDay day = new RandomDay(seed);
        int[] flights = IntStream.range(0, day.schedule().openFlights().size()).toArray();
        double[] delays =
                new SplittableRandom(seed).doubles(flights.length, 0, 60).toArray();
        SimulatedPlan plan = day.plans().get(1).withDelays(flights, delays);
        List<SimulatedPlan> points = new ArrayList<>();
        for (int flight : flights) {
            points.add(plan.withDelays(new int[] {flight}, new double[] {delays[flight] + STEP}));
        }
        DaySimulation simulation = DaySimulation.tuned(day.schedule(), Detail.COST);
        Replications days = Replications.common(KEY.child(seed), 0, 3);

        Observations base = simulation.replicate(List.of(plan), days.with(new Differentiation(0)));
        Observations moved = simulation.replicate(points, days);

        for (int r = 0; r < days.count(); r++) {
            for (int flight : flights) {
                assertThat(base.sensitivities()[0][r].slopes()[flight])
                        .isCloseTo((moved.objective(flight)[r] - base.objective(0)[r]) / STEP, within(0.01));
            }
        }
    }

    /**
     * The first flight's hold makes the second risk its compensation, through a busy runway. Without smoothing the slope
     * misses both the compensation and the traffic that overtakes. The seed is fixed, so there are no false alarms.
     */
    @Test
    void smoothedSlopesAreThoseOfTheMeanWhereTheCostJumps() {
        Schedule schedule = new Schedule(Timetable.of("A1: BHX 06:00 BER 08:00, BER 08:30 BHX 10:30")
                .traffic(IntStream.range(0, 400)
                        .mapToObj(i -> new Traffic(
                                "BHX", Movement.DEPARTURE, Timetable.at("04:00").plusSeconds(100L * i)))
                        .toList())
                .build());
        SimulatedPlan plan = SimulatedPlan.of(schedule, Plan.noAction(schedule));
        List<SimulatedPlan> points = DoubleStream.of(113, 115, 117)
                .mapToObj(delay -> plan.withDelays(new int[] {0}, new double[] {delay}))
                .toList();
        DaySimulation simulation = DaySimulation.tuned(schedule, Detail.COST);
        Replications days = Replications.common(KEY, 0, 4000);
        Observations costs = simulation.replicate(points, days);
        double difference = Sample.of(costs.objective(2))
                        .minus(Sample.of(costs.objective(0)))
                        .mean()
                / 4;

        assertThat(meanSlope(simulation, points.get(1), days, 2)).isCloseTo(difference, within(0.05 * difference));
        assertThat(meanSlope(simulation, points.get(1), days, 0)).isLessThan(0.7 * difference);
    }

    private static double meanSlope(DaySimulation simulation, SimulatedPlan plan, Replications days, double smoothing) {
        return Arrays.stream(simulation.replicate(List.of(plan), days.with(new Differentiation(smoothing)))
                        .sensitivities()[0])
                .mapToDouble(day -> day.slopes()[0])
                .average()
                .orElseThrow();
    }
}
