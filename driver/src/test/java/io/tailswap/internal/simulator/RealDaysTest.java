package io.tailswap.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.data.scenarios.PlansReader;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulation on real schedules, against an independent implementation and against itself. */
class RealDaysTest {
    private static final RandomKey KEY = RandomKey.of(1, Purpose.EVALUATION, 0);
    private static final int REPLICATIONS = 500;

    /** Agreement is to within 1% plus four standard errors: a false alarm in fewer than one of 15,000 means. */
    @ParameterizedTest
    @ValueSource(strings = {"islands-9", "regional-31", "mainline-125", "hub-weather-85", "network-496"})
    void meansAgreeWithTheReference(String name) throws IOException {
        Schedule schedule = read(name);
        DaySimulation simulation = DaySimulation.tuned(schedule, Detail.COST);
        List<String[]> rows = Files.readAllLines(RealData.path("reference/means.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(row -> row[0].equals(name) && !row[1].endsWith("-improved"))
                .toList();
        List<SimulatedPlan> plans =
                rows.stream().map(row -> plan(schedule, name, row[1])).toList();

        Observations observations = simulation.replicate(plans, Replications.common(KEY, 0, REPLICATIONS));

        assertThat(rows).isNotEmpty();
        for (int point = 0; point < rows.size(); point++) {
            String[] row = rows.get(point);
            double[] costs = observations.objective(point);
            double expected = Double.parseDouble(row[2]);
            double error = Math.hypot(Double.parseDouble(row[3]), Math.sqrt(StatUtils.variance(costs) / REPLICATIONS));
            assertThat(StatUtils.mean(costs)).as(row[1]).isCloseTo(expected, within(0.01 * expected + 4 * error));
        }
    }

    @ParameterizedTest
    @CsvSource({"islands-9, 1", "mainline-125, 1", "hub-closure-85, 1", "hub-weather-85, no-action"})
    void tunedEqualsPlain(String name, String planName) {
        Schedule schedule = read(name);
        List<SimulatedPlan> plans = List.of(plan(schedule, name, NamedPlan.NO_ACTION), plan(schedule, name, planName));
        Replications replications = Replications.common(KEY, 0, 5);

        Observations tuned = DaySimulation.tuned(schedule, Detail.FULL).replicate(plans, replications);
        Observations plain = DaySimulation.plain(schedule, Detail.FULL).replicate(plans, replications);

        assertThat(tuned.values()).isEqualTo(plain.values());
        assertThat(tuned.tallies()).isDeepEqualTo(plain.tallies());
    }

    private static Schedule read(String name) {
        return new Schedule(
                ScenarioReader.read(RealData.path("scenarios/" + name)).scenario());
    }

    private static SimulatedPlan plan(Schedule schedule, String scenario, String name) {
        Plan plan = name.equals(NamedPlan.NO_ACTION)
                ? Plan.noAction(schedule)
                : PlansReader.read(RealData.path("reference/" + scenario + ".plans.csv"), schedule).stream()
                        .filter(named -> named.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .plan();
        return SimulatedPlan.of(schedule, plan);
    }
}
