package io.tailswap.benchmarks;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Spark's overhead over a thread pool on one large batch, and the speed-up from a second core. */
final class Scaling implements Benchmark {
    private static final double OVERHEAD = 1.25;
    private static final double SPEED_UP = 1.7;
    private static final long CONTROL_DRAWS = 2_000_000_000;
    private static final int WARM_UP = 4000;

    @Override
    public String name() {
        return "scaling";
    }

    @Override
    public void run(Workload workload, PrintStream out) {
        Schedule schedule =
                new Schedule(ScenarioReader.read(workload.largeDay()).scenario());
        int replications = workload.options().replications;
        TargetTable targets = new TargetTable();
        double threads = seconds("none", schedule, replications, targets);
        double two = seconds("local[2]", schedule, replications, targets);
        double one = seconds("local[1]", schedule, replications, targets);
        targets.atMost("Time of `local[2]` over the thread pool's", two / threads, OVERHEAD);
        targets.atLeast("Speed-up of `local[2]` over `local[1]`", one / two, SPEED_UP);
        targets.note("Speed-up of bare arithmetic on two threads, as a control", 2 * arithmetic(1) / arithmetic(2));
        out.printf(
                "One batch of %s replications of no-action on %s, once the workers are up and have run a batch of %s. The pool has a thread for each core.%n%n%s%n",
                replications, workload.largeDay().getFileName(), Math.min(WARM_UP, replications), targets);
    }

    /**
     * Seconds for each of these threads to do the same sum. This is a control, because two virtual cores may share one
     * real core.
     */
    private static double arithmetic(int threads) {
        long start = System.nanoTime();
        double sum = IntStream.range(0, threads)
                .parallel()
                .mapToDouble(thread -> LongStream.range(0, CONTROL_DRAWS)
                        .filter(draw -> RandomKey.uniform(thread, draw) < 1e-6)
                        .count())
                .sum();
        // Using the sum keeps the compiler from dropping the work.
        return sum > 0 ? (System.nanoTime() - start) / 1e9 : Double.NaN;
    }

    private static double seconds(String master, Schedule schedule, int replications, TargetTable targets) {
        List<SimulatedPlan> plans = List.of(SimulatedPlan.of(schedule, Plan.noAction(schedule)));
        RandomKey root = RandomKey.of(1, Purpose.EVALUATION, 0);
        try (Cluster cluster = Cluster.start(new Master(master))) {
            Replicator<SimulatedPlan> simulation = cluster.replicator(DaySimulation.tuned(schedule, Detail.COST));
            simulation.replicate(plans, Replications.common(root, replications, Math.min(WARM_UP, replications)));
            long start = System.nanoTime();
            simulation.replicate(plans, Replications.common(root, 0, replications));
            double seconds = (System.nanoTime() - start) / 1e9;
            targets.note("`--master " + master + "`, seconds", seconds);
            return seconds;
        }
    }
}
