package io.tailswap.benchmarks;

import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.planner.Planner;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.recovery.solvers.Solvers;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tuned simulator against the plain one, on one thread, on batches like those of a search. */
final class SimulatorSpeed implements Benchmark {
    private static final int REPLICATIONS = 25;

    /** How far each delay moves in a design: STRONG's published first radius, in minutes. */
    private static final double RADIUS = 15;

    @Override
    public String name() {
        return "simulator";
    }

    @Override
    public void run(Workload workload, PrintStream out) {
        Schedule schedule =
                new Schedule(ScenarioReader.read(workload.largeDay()).scenario());
        Plan plan = cheapestPlan(schedule);
        int[] delayed = IntStream.range(0, schedule.openFlights().size())
                .filter(flight ->
                        plan.assignmentOf(schedule.openFlights().get(flight)).delay() > 0)
                .toArray();
        DaySimulation plain = DaySimulation.plain(schedule, Detail.COST);
        DaySimulation tuned = DaySimulation.tuned(schedule, Detail.COST);
        MarkdownTable table =
                new MarkdownTable("Points in the batch", "Plain", "Tuned", "Speed-up", "Target", "Result");
        for (int size : List.of(16, 1)) {
            List<SimulatedPlan> points = design(schedule, plan, delayed, size);
            if (!Arrays.deepEquals(
                    plain.replicate(points, days(0, REPLICATIONS)).values(),
                    tuned.replicate(points, days(0, REPLICATIONS)).values())) {
                throw new IllegalStateException("the simulators disagree, so their speeds cannot be compared");
            }
            InterleavedTimings times = InterleavedTimings.time(
                    onFreshDays(plain, points, REPLICATIONS), onFreshDays(tuned, points, REPLICATIONS));
            double unit = 1e3 * size * REPLICATIONS;
            double[] speedUps = times.speedUps(1, 0);
            int target = size == 1 ? 2 : 10;
            table.row(
                    String.valueOf(size),
                    times.time(0, unit),
                    times.time(1, unit),
                    MarkdownTable.spread(speedUps),
                    "at least " + target,
                    TargetTable.verdict(Sample.of(speedUps).quantile(0.5) >= target));
        }
        out.printf(
                Locale.ROOT,
                "Microseconds for one replication of one point of %s, on one thread. A batch has %d common"
                        + " replications. Its points move each of plan 1's %d delays by %.0f minutes, up or down. %s%n%n%s%n",
                workload.largeDay().getFileName(),
                REPLICATIONS,
                delayed.length,
                RADIUS,
                InterleavedTimings.METHOD,
                table);
    }

    private static Plan cheapestPlan(Schedule schedule) {
        PlannerSettings settings = PlannerSettings.DEFAULTS.withLimits(Duration.ofSeconds(60), 1);
        return new Planner(schedule, settings, Solvers::choose)
                .run(found -> {})
                .plans()
                .get(0)
                .plan();
    }

    private static List<SimulatedPlan> design(Schedule schedule, Plan plan, int[] delayed, int size) {
        SplittableRandom signs = RandomKey.of(1, Purpose.DESIGN, 0).sequence();
        SimulatedPlan centre = SimulatedPlan.of(schedule, plan);
        return Stream.generate(() -> Arrays.stream(delayed)
                        .mapToDouble(flight -> Math.max(
                                0,
                                plan.assignmentOf(schedule.openFlights().get(flight))
                                                .delay()
                                        + (signs.nextBoolean() ? RADIUS : -RADIUS)))
                        .toArray())
                .limit(size)
                .map(delays -> centre.withDelays(delayed, delays))
                .toList();
    }

    /** No call repeats a day, so neither a cache nor the branch predictor can learn one. */
    static Runnable onFreshDays(DaySimulation simulation, List<SimulatedPlan> points, int replications) {
        AtomicInteger batches = new AtomicInteger();
        return () -> {
            if (Double.isNaN(simulation.replicate(points, days(batches.incrementAndGet(), replications))
                    .objective(0)[0])) {
                throw new IllegalStateException("a simulated cost is not a number");
            }
        };
    }

    private static Replications days(long batch, int replications) {
        return Replications.common(RandomKey.of(1, Purpose.SEARCH, 0), batch * replications, replications);
    }
}
