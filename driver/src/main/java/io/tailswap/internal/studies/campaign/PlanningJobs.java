package io.tailswap.internal.studies.campaign;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.planner.Frontier;
import io.tailswap.internal.tasks.experiment.Day;
import io.tailswap.internal.tasks.planning.MemoryGuard;
import io.tailswap.internal.tasks.planning.PlanningMemoryException;
import io.tailswap.internal.tasks.work.Work;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/**
 * Plans a study's days side by side on a cluster. Each day is a job of one task, so that its plans can be stored while
 * later days are still being planned. Closing cancels the jobs that were not awaited.
 */
final class PlanningJobs implements AutoCloseable {
    private final Cluster cluster;
    private final Work<Day, Frontier> work;

    /** By the name of the day. */
    private final Map<String, Future<List<Frontier>>> jobs = new HashMap<>();

    PlanningJobs(Cluster cluster, Work<Day, Frontier> planning) {
        this.cluster = cluster;
        this.work = new MemoryGuard(planning);
    }

    /** Starts the day's job, unless it has one. Jobs get their cores in the order in which they start. */
    void start(Day day) {
        jobs.computeIfAbsent(day.name(), name -> cluster.start(work, List.of(day)));
    }

    /** Waits for the day's frontier. */
    Frontier await(Day day) {
        start(day);
        try {
            Frontier frontier =
                    Objects.requireNonNull(jobs.get(day.name())).get().get(0);
            jobs.remove(day.name());
            return frontier;
        } catch (ExecutionException failure) {
            Throwable cause = Objects.requireNonNull(failure.getCause());
            // Spark and the thread pool each wrap a task's exception in one of their own.
            throw new CompletionException(cause.getCause() instanceof PlanningMemoryException memory ? memory : cause);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CompletionException(interrupted);
        }
    }

    @Override
    public void close() {
        jobs.values().forEach(job -> job.cancel(true));
    }
}
