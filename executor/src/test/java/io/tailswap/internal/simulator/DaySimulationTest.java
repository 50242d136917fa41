package io.tailswap.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The guarantees about draws, threads and shipping. */
class DaySimulationTest {
    private static final RandomKey KEY = RandomKey.of(1, Purpose.EVALUATION, 0);
    private static final Replications TEN = Replications.common(KEY, 0, 10);

    private final RandomDay day = new RandomDay(7);
    private final List<SimulatedPlan> plans = day.plans();

    @Property(tries = 200, seed = "20260504")
    void tunedEqualsPlainToTheLastBit(@ForAll long seed, @ForAll boolean common) {
        RandomDay random = new RandomDay(seed, seed % 4 == 0, seed % 3 == 0);
        List<SimulatedPlan> points = random.plans();
        Replications replications = new Replications(KEY.child(seed), 5, 3, common ? 0 : 3, null);

        Observations tuned = DaySimulation.tuned(random.schedule(), Detail.FULL).replicate(points, replications);

        assertSame(tuned, DaySimulation.plain(random.schedule(), Detail.FULL).replicate(points, replications));
        assertThat(Arrays.stream(tuned.values()).flatMap(Arrays::stream).flatMapToDouble(Arrays::stream))
                .allMatch(value -> Double.isFinite(value) && value >= 0);
    }

    @Test
    void randomDaysReachEveryOutput() {
        Set<Output> reached = EnumSet.noneOf(Output.class);
        for (int seed = 0; seed < 30; seed++) {
            RandomDay random = new RandomDay(seed, seed % 4 == 0, seed % 3 == 0);
            double[][] values = DaySimulation.tuned(random.schedule(), Detail.FULL)
                    .replicate(random.plans(), TEN)
                    .values()[1];
            Arrays.stream(Output.values())
                    .filter(output -> values[output.index()][0] > 0)
                    .forEach(reached::add);
        }
        assertThat(reached).containsExactly(Output.values());
    }

    @Test
    void aResultDependsOnItsKeyAloneWhateverTheBatchThreadOrDetail() {
        DaySimulation simulation = DaySimulation.tuned(day.schedule(), Detail.COST);
        Observations batch =
                DaySimulation.tuned(day.schedule(), Detail.FULL).replicate(plans, Replications.independent(KEY, 3, 40));

        IntStream.range(0, 40 * plans.size()).parallel().forEach(number -> {
            Observations alone =
                    simulation.replicate(List.of(plans.get(number / 40)), Replications.common(KEY, 3 + number, 1));
            assertThat(alone.values()[0]).isDeepEqualTo(new double[][] {{batch.objective(number / 40)[number % 40]}});
        });
        assertThat(Arrays.stream(batch.objective(0)).distinct()).hasSizeGreaterThan(30);
    }

    @Test
    void blocksJoinToTheWholeBatch() {
        DaySimulation simulation = DaySimulation.tuned(day.schedule(), Detail.FULL);
        List<Observations> blocks = TEN.split(3).stream()
                .map(block -> simulation.replicate(plans, block))
                .toList();

        assertSame(Observations.join(blocks), simulation.replicate(plans, TEN));
    }

    @Test
    void anUnrelatedFlightChangesNoOtherFlight() {
        Scenario scenario = day.schedule().scenario();
        Period window = scenario.window();
        List<Flight> flights = new ArrayList<>(scenario.flights());
        flights.add(new Flight("A0", "AA0", "AA1", window.from(), window.at(60), "A0", 100));
        Schedule larger = new Schedule(scenario.toBuilder().flights(flights).build());

        FlightOutcomes before = outcomesOfNoAction(day.schedule());
        FlightOutcomes after = outcomesOfNoAction(larger);

        assertThat(day.schedule().openFlights())
                .isNotEmpty()
                .allSatisfy(flight -> assertThat(after.meanArrivalDelay(larger.indexOf(flight)))
                        .isEqualTo(before.meanArrivalDelay(day.schedule().indexOf(flight))));
    }

    @Test
    void aShippedSimulationGivesTheSameResults() throws IOException, ClassNotFoundException {
        DaySimulation simulation = DaySimulation.tuned(day.schedule(), Detail.FULL);
        Observations here = simulation.replicate(plans, TEN);

        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(serialised(simulation)))) {
            assertSame(((DaySimulation) in.readObject()).replicate(plans, TEN), here);
        }
    }

    @Test
    void variantsOfAPlanShipLittleMoreThanTheirDelays() throws IOException {
        SimulatedPlan plan = plans.get(0);
        Object[] variants = IntStream.range(0, 100)
                .mapToObj(delay -> plan.withDelays(new int[] {0}, new double[] {delay}))
                .toArray();

        assertThat(serialised(variants).length - serialised(plan).length).isLessThan(100 * 50);
    }

    @Test
    void refusesWhatItWouldMisread() {
        Schedule other = new Schedule(Timetable.of("A1: BHX 06:00 BER 08:00").build());

        assertThatThrownBy(() -> DaySimulation.tuned(other, Detail.COST).replicate(plans, TEN))
                .hasMessageContaining("another schedule");
        assertThatThrownBy(() -> plans.get(0).withDelays(new int[] {0}, new double[] {Double.NaN}))
                .hasMessageContaining("NaN");
        assertThatThrownBy(() -> FlightOutcomes.of(
                        DaySimulation.tuned(day.schedule(), Detail.COST).replicate(plans, TEN), 0))
                .hasMessageContaining("full detail");
    }

    private static FlightOutcomes outcomesOfNoAction(Schedule schedule) {
        List<SimulatedPlan> noAction = List.of(SimulatedPlan.of(schedule, Plan.noAction(schedule)));
        return FlightOutcomes.of(DaySimulation.tuned(schedule, Detail.FULL).replicate(noAction, TEN), 0);
    }

    private static void assertSame(Observations actual, Observations expected) {
        assertThat(actual.values()).isEqualTo(expected.values());
        assertThat(actual.tallies()).isDeepEqualTo(expected.tallies());
    }

    private static byte[] serialised(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }
}
