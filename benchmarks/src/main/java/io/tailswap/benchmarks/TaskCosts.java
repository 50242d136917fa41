package io.tailswap.benchmarks;

import io.tailswap.internal.cluster.Submission;
import io.tailswap.internal.maths.stats.Sample;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** What a campaign's tasks and jobs cost on a local cluster, and the model of docs/cluster.md that extrapolates it. */
final class TaskCosts implements Benchmark {
    private static final int MEASURED_RUNS = 24;
    private static final int EMPTY_TASKS = 200;
    private static final int STUDY_DAYS = 100;
    private static final int STUDY_RUNS = STUDY_DAYS * 5 * 100;
    private static final int LEAST_RUNS_A_CORE_IN_A_JOB = 4;
    private static final List<Integer> CORES = List.of(100, 1000);

    /** In seconds, with the symbols S, p, w, o, d and J. */
    private record Costs(double fixed, double planning, double work, double overhead, double dispatch, double job) {
        double planningSeconds(int days, int cores) {
            return Math.ceil((double) days / cores) * planning;
        }

        double seconds(int days, int runs, int cores) {
            double jobs = Math.ceil((double) runs / (LEAST_RUNS_A_CORE_IN_A_JOB * cores));
            return fixed
                    + planningSeconds(days, cores)
                    + Math.max(runs * (work + overhead) / cores, runs * dispatch)
                    + jobs * job
                    + work;
        }
    }

    @Override
    public String name() {
        return "task-costs";
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        Costs costs = measure(workload);
        TargetTable targets = new TargetTable();
        targets.note("S: start, tables and report, seconds", costs.fixed());
        targets.note("p: planning one day, seconds", costs.planning());
        targets.note("w: one macro-replication, seconds", costs.work());
        targets.note("o: a task's further hold on its core, ms", 1000 * costs.overhead());
        targets.note("d: one more empty task in a job, ms", 1000 * costs.dispatch());
        targets.note("J: an empty job, and storing a job's results, ms", 1000 * costs.job());
        out.printf(
                "Two executors of one core on this machine. S, w and o are from %s macro-replications of the default search on one plan of %s, w and o being medians of the second half. p is the task that finds up to 5 plans of that day, on a new executor.%n%n%s%n%n",
                MEASURED_RUNS, workload.largeDay().getFileName(), targets);

        MarkdownTable table = new MarkdownTable(
                "Cores", "Projected minutes", "Of which planning", "Projected share of the cores' time in runs");
        for (int cores : CORES) {
            double seconds = costs.seconds(STUDY_DAYS, STUDY_RUNS, cores);
            table.row(
                    String.valueOf(cores),
                    TargetTable.figure(seconds / 60),
                    TargetTable.figure(costs.planningSeconds(STUDY_DAYS, cores) / 60),
                    TargetTable.figure(STUDY_RUNS * costs.work() / (cores * seconds)));
        }
        out.printf(
                "A projection, not a measurement: %s such runs (100 days, 5 plans, 100 macro-replications), and the planning of those days.%n%n%s%n",
                STUDY_RUNS, table);
    }

    private static Costs measure(Workload workload) throws IOException, InterruptedException {
        try (LocalCluster cluster = new LocalCluster(workload)) {
            CampaignLog log = cluster.campaign(workload.largeDay(), MEASURED_RUNS, 2);
            CampaignLog planned = cluster.planning("'" + workload.largeDay().toAbsolutePath() + "'", 1, 1);
            double[][] empty = emptyJobs(cluster.url()).nanoseconds();
            double small = Sample.of(empty[0]).quantile(0.5) / 1e9;
            double large = Sample.of(empty[1]).quantile(0.5) / 1e9;
            return new Costs(
                    log.seconds() - log.planningSeconds() - log.workSeconds(),
                    planned.planningSeconds(),
                    median(log.warmRuns(), CampaignLog.Task::computing),
                    median(log.warmRuns(), task -> task.length() - task.computing()),
                    (large - small) / EMPTY_TASKS,
                    small + log.warmStoreSeconds());
        }
    }

    /** A job of one task, and one of {@link #EMPTY_TASKS} more. */
    private static InterleavedTimings emptyJobs(String master) {
        Submission.configureLogging();
        SparkConf conf = new SparkConf()
                .setMaster(master)
                .setAppName("task-costs")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false");
        try (JavaSparkContext context = new JavaSparkContext(conf)) {
            return InterleavedTimings.time(
                    () -> context.parallelize(List.of(), 1).count(),
                    () -> context.parallelize(List.of(), 1 + EMPTY_TASKS).count());
        }
    }

    private static double median(List<CampaignLog.Task> tasks, ToDoubleFunction<CampaignLog.Task> seconds) {
        return Sample.of(tasks.stream().mapToDouble(seconds).toArray()).quantile(0.5);
    }
}
