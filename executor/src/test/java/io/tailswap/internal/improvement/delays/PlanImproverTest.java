package io.tailswap.internal.improvement.delays;

import static io.tailswap.internal.fixture.Timetable.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.StopReason;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.Output;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanImproverTest {
    private static final Replications FRESH = Replications.common(RandomKey.of(1, Purpose.EVALUATION, 0), 0, 20_000);

    /** A repair from 06:00 that takes an exponential time with a mean of 40 minutes. */
    private final Schedule schedule = new Schedule(Timetable.of("A1: BHX 06:00 BER 08:00")
            .disruptions(List.of(new Disruption.Grounding("A1", at("06:00"), at("07:30"), new RepairTime(1, 40))))
            .build());

    private final Replicator<SimulatedPlan> simulation = DaySimulation.tuned(schedule, Detail.COST);
    private final PlanImprover improver = new PlanImprover(
            schedule, Searches.named("strong", Map.of()), Objective.MEAN, 12_000, Variables.DELAYED, 1);

    @Test
    void oneFlightEndsWithinOnePercentOfTheBestOfAllDelays() {
        Improvement improvement = improver.improve(Timetable.plan(schedule, "TS1 +100"), simulation);
        assertThat(improvement.kept()).isTrue();
        List<SimulatedPlan> all = IntStream.rangeClosed(0, 100)
                .mapToObj(delay -> SimulatedPlan.of(schedule, Timetable.plan(schedule, "TS1 +" + delay)))
                .toList();
        Observations costs =
                simulation.replicate(all, Replications.common(RandomKey.of(1, Purpose.EVALUATION, 0), 0, 1000));
        double[] means = Vectors.of(
                all.size(), delay -> Sample.of(costs.objective(delay)).mean());
        assertThat(means[improvement.plan().legs().findFirst().orElseThrow().delay()])
                .isLessThan(1.01 * Arrays.stream(means).min().orElseThrow());
    }

    /** The aircraft is ready a turn after the repair, so the best delay is the 2/7 quantile of the two together. */
    @Test
    void pathwiseEndsAtTheNewsvendorsQuantile() {
        Plan start = Timetable.plan(schedule, "TS1 +100");
        Plan found = new PlanImprover(
                        schedule, Searches.named("pathwise", Map.of()), Objective.MEAN, 6000, Variables.ALL, 1)
                .improve(start, simulation)
                .plan();
        double[] lateness = DaySimulation.tuned(schedule, Detail.FULL)
                .replicate(List.of(SimulatedPlan.of(schedule, Plan.noAction(schedule))), FRESH)
                .values()[0][Output.DEPARTURE_DELAY.index()];
        assertThat((double) found.legs().findFirst().orElseThrow().delay())
                .isCloseTo(Sample.of(lateness).quantile(2.0 / 7), within(2.0));
    }

    /** A longer planned delay wastes minutes on good days, and spares bad days the surcharge on an overrun. */
    @ParameterizedTest
    @ValueSource(strings = {"strong", "pathwise"})
    void aRiskObjectiveGivesUpSomeOfTheMeanToLowerTheTail(String name) {
        Objective tail = new Objective(0.95);
        List<SimulatedPlan> plans = Stream.of(Objective.MEAN, tail)
                .map(objective -> {
                    Search search = Searches.named(name, Map.of());
                    long budget = objective.appliedTo(search).defaultBudget();
                    return new PlanImprover(schedule, search, objective, budget, Variables.DELAYED, 1)
                            .improve(Timetable.plan(schedule, "TS1 +60"), simulation)
                            .plan();
                })
                .map(plan -> SimulatedPlan.of(schedule, plan))
                .toList();
        Observations costs = simulation.replicate(plans, FRESH);
        assertThat(tail.of(costs.objective(1))).isLessThan(0.95 * tail.of(costs.objective(0)));
        assertThat(Objective.MEAN.of(costs.objective(1))).isGreaterThan(Objective.MEAN.of(costs.objective(0)));
    }

    @Test
    void aPlanWithNoDelayIsNotSimulated() {
        Schedule calm = new Schedule(Timetable.of("A1: BHX 06:00 BER 08:00").build());
        Plan plan = Plan.noAction(calm);

        Improvement improvement = new PlanImprover(
                        calm, Searches.named("strong", Map.of()), Objective.MEAN, 100, Variables.DELAYED, 1)
                .improve(plan, (points, replications) -> {
                    throw new AssertionError("simulated");
                });
        assertThat(improvement.plan()).isEqualTo(plan);
        assertThat(improvement.kept()).isFalse();
        assertThat(improvement.search().stopReason()).isEqualTo(StopReason.NOTHING_TO_VARY);
    }

    @Test
    void aResultThatFreshReplicationsContradictIsDropped() {
        Plan plan = Timetable.plan(schedule, "TS1 +90");
        RandomKey confirmation = RandomKey.of(1, Purpose.CONFIRMATION, 0);
        Improvement improvement = improver.improve(
                plan,
                (points, replications) -> simulation.replicate(
                        replications.root().equals(confirmation) ? List.of(points.get(1), points.get(0)) : points,
                        replications));
        assertThat(improvement.search().point()[0]).isLessThan(60);
        assertThat(improvement.kept()).isFalse();
        assertThat(improvement.plan()).isEqualTo(plan);
    }
}
