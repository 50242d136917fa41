package io.tailswap.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;

/** The speed-up of a campaign from a second executor process. */
final class ExecutorSpeedUp implements Benchmark {
    private static final double SPEED_UP = 1.7;

    @Override
    public String name() {
        return "executors";
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        Path day = workload.largeDay();
        int runs = workload.options().macroReplications;
        try (LocalCluster cluster = new LocalCluster(workload)) {
            CampaignLog one = cluster.campaign(day, runs, 1);
            CampaignLog two = cluster.campaign(day, runs, 2);
            TargetTable targets = new TargetTable();
            targets.note("Whole submission on one executor and on two, seconds", one.seconds(), two.seconds());
            targets.note("All runs, seconds", one.workSeconds(), two.workSeconds());
            targets.note("Second half of the runs, seconds", one.warmSeconds(), two.warmSeconds());
            targets.note("Speed-up of all runs, with the executors' warm-up", one.workSeconds() / two.workSeconds());
            targets.atLeast("Speed-up of the second half", one.warmSeconds() / two.warmSeconds(), SPEED_UP);
            out.printf(
                    "%s macro-replications of the default search on one plan of %s, submitted to a standalone cluster on this machine. An executor has one core. Runs are timed by Spark's event log.%n%n%s%n",
                    runs, day.getFileName(), targets);
        }
    }
}
