package io.tailswap.internal.improvement;

import static io.tailswap.internal.fixture.Timetable.at;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.design.Vectors;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.plan.Plan;
import io.tailswap.internal.random.Purpose;
import io.tailswap.internal.random.RandomKey;
import io.tailswap.internal.replication.Observations;
import io.tailswap.internal.replication.Replications;
import io.tailswap.internal.replication.Replicator;
import io.tailswap.internal.scenario.Disruption;
import io.tailswap.internal.scenario.RepairTime;
import io.tailswap.internal.scenario.Schedule;
import io.tailswap.internal.search.StopReason;
import io.tailswap.internal.search.catalogue.Searches;
import io.tailswap.internal.simulation.DaySimulation;
import io.tailswap.internal.simulation.Detail;
import io.tailswap.internal.simulation.SimulatedPlan;
import io.tailswap.internal.stats.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlanImproverTest {
    /** A repair from 06:00 that takes an exponential time with a mean of 40 minutes. */
    private final Schedule schedule = new Schedule(Timetable.of("A1: BHX 06:00 BER 08:00")
            .disruptions(List.of(new Disruption.Grounding("A1", at("06:00"), at("07:30"), new RepairTime(1, 40))))
            .build());

    private final Replicator<SimulatedPlan> simulation = DaySimulation.tuned(schedule, Detail.COST);
    private final PlanImprover improver =
            new PlanImprover(schedule, Searches.named("strong", Map.of()), 12_000, Variables.DELAYED, 1, 0);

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
        assertThat(means[improvement.plan().get(0).delay()])
                .isLessThan(1.01 * Arrays.stream(means).min().orElseThrow());
    }

    @Test
    void aPlanWithNoDelayIsNotSimulated() {
        Plan plan = Timetable.plan(schedule, "no change");
        Improvement improvement = improver.improve(plan, (points, replications) -> {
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
