package io.tailswap.internal.studies.campaign;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.planner.Frontier;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.tasks.experiment.Day;
import io.tailswap.internal.tasks.planning.PlanningWork;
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
    private final PlanningWork work;

    /** By the name of the day. */
    private final Map<String, Future<List<Frontier>>> jobs = new HashMap<>();

    PlanningJobs(Cluster cluster, PlannerSettings settings) {
        this.cluster = cluster;
        this.work = new PlanningWork(settings);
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
            throw new CompletionException(failure.getCause());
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
