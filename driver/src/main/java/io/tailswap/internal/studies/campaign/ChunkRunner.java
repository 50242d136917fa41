package io.tailswap.internal.studies.campaign;

import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.studies.campaign.store.RunStore;
import io.tailswap.internal.tasks.experiment.Experiment;
import io.tailswap.internal.tasks.experiment.Run;
import io.tailswap.internal.tasks.spark.RunRows;
import io.tailswap.internal.tasks.spark.RunTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * Performs and stores runs in chunks. A chunk is one Spark job and one file. Its size adapts to the speed of the runs,
 * and does not affect any result.
 */
final class ChunkRunner {
    /** The target duration of a chunk: long compared with a job's overhead, but little work to lose in a crash. */
    private static final Duration TARGET = Duration.ofSeconds(10);

    /** Two chunks run at once, so that the next one uses the cores left idle by the last runs of the current one. */
    private static final int AT_ONCE = 2;

    private static final int LEAST_RUNS_A_CORE = 4;

    /** Spark's driver keeps track of every task of a job, so this bounds its memory. */
    private static final int MOST_RUNS_A_CORE = 250;

    /** Limits the growth from one chunk to the next, because a few fast runs do not show that the rest are fast. */
    private static final int MOST_GROWTH = 8;

    private final JavaSparkContext context;
    private final Experiment experiment;
    private final RunStore store;
    private final @Nullable RunTask task;
    private final String jobTag = "tailswap-" + UUID.randomUUID();

    private record Stored(int runs, long nanoseconds) {
        /** The number of runs that would take the target time at this chunk's speed, given that it shared the cores. */
        long fittingSize() {
            return Math.min(
                    MOST_GROWTH * (long) runs, Math.round((double) runs * AT_ONCE * TARGET.toNanos() / nanoseconds));
        }
    }

    ChunkRunner(SparkSession spark, Master master, Experiment experiment, RunStore store) {
        this.context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        this.experiment = experiment;
        this.store = store;
        this.task = master.isSpark() ? new RunTask(context.broadcast(experiment)) : null;
    }

    void performAll(PendingRuns pending, CampaignProgress progress) {
        long before = pending.total() - pending.missing();
        progress.stored(before, pending.total());
        ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
        Deque<CompletableFuture<Stored>> running = new ArrayDeque<>();
        long performed = 0;
        long fitting = 0;
        try {
            while (performed < pending.missing()) {
                List<Run> runs = running.size() < AT_ONCE ? pending.take(bounded(fitting)) : List.of();
                if (runs.isEmpty()) {
                    Stored chunk = running.remove().join();
                    performed += chunk.runs();
                    fitting = chunk.fittingSize();
                    progress.stored(before + performed, pending.total());
                } else {
                    running.add(CompletableFuture.supplyAsync(() -> perform(runs), threads));
                }
            }
        } finally {
            threads.shutdownNow();
            // After a failure the other chunk is still running, on a context that may outlive the campaign.
            if (!running.isEmpty() && !context.sc().isStopped()) {
                context.cancelJobsWithTag(jobTag);
            }
        }
    }

    /** Executors can be added and removed, so the cores are counted each time. */
    private int bounded(long size) {
        long cores = task == null ? Runtime.getRuntime().availableProcessors() : context.defaultParallelism();
        return (int) Math.max(LEAST_RUNS_A_CORE * cores, Math.min(MOST_RUNS_A_CORE * cores, size));
    }

    private Stored perform(List<Run> runs) {
        long began = System.nanoTime();
        context.addJobTag(jobTag);
        JavaRDD<Row> rows = task == null
                ? context.parallelize(
                        runs.parallelStream()
                                .map(run -> RunRows.perform(experiment, run))
                                .toList(),
                        1)
                : context.parallelize(runs, runs.size()).map(task);
        try {
            store.add(rows);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new Stored(runs.size(), System.nanoTime() - began);
    }
}
