package io.tailswap.internal.recovery.day;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.recovery.run.BrokenRulesException;
import io.tailswap.internal.recovery.run.GivenPlans;
import io.tailswap.internal.recovery.run.Pipeline;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.recovery.run.RunSettings;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A loaded scenario with a running cluster. It runs any number of jobs, one after another or from several threads at
 * once. A run leaves nothing behind on the cluster, and its result does not depend on other runs.
 */
public final class OpenDay implements AutoCloseable {
    private final LoadedDay input;
    private final Master master;
    private final Cluster cluster;

    private OpenDay(Master master, Runnable afterStart, Supplier<LoadedDay> reader) {
        this.master = master;
        // If the reader throws, nothing else shares the workers, and so they stop.
        try (Cluster starting = Cluster.start(master, afterStart)) {
            input = reader.get();
            cluster = starting.share();
        }
    }

    /**
     * Starts the master's workers in the background, and meanwhile reads the day on the calling thread.
     *
     * @param timings receives the seconds that the workers take to start
     */
    public static OpenDay open(Master master, Timings timings, Supplier<LoadedDay> reader) {
        return new OpenDay(master, timings.start(Phase.CLUSTER_START), reader);
    }

    /** Reads the day and starts no Spark. This suits {@link Job#PLAN}, which needs no workers. */
    public static OpenDay withoutSpark(Supplier<LoadedDay> reader) {
        return new OpenDay(Master.THREADS, () -> {}, reader);
    }

    public LoadedDay input() {
        return input;
    }

    /**
     * Runs one job on the calling thread.
     *
     * @param plans the user's plans, which {@link Job#PLAN} does not use
     * @throws BrokenRulesException before any work, if a given plan cannot be flown
     * @throws IllegalStateException if the day is closed
     */
    public FinishedRun run(Job job, RunSettings settings, LoadedPlans plans, RunControl control) {
        Pipeline pipeline = new Pipeline(input.schedule(), control.timings(), control.progress(), control.stop());
        GivenPlans given = new GivenPlans(input.schedule(), plans.plans());
        try (Cluster workers = shareCluster()) {
            RunResult result = switch (job) {
                case PLAN -> pipeline.plan(settings.planner());
                case RECOVER -> pipeline.recover(settings.planner(), given, settings.simulation(), workers);
                case IMPROVE -> pipeline.improve(given, settings.simulation(), workers);
                case EVALUATE -> pipeline.evaluate(given, settings.simulation(), workers);
            };
            return new FinishedRun(input.schedule(), result, provenance(job, settings, plans), control.timings());
        }
    }

    /** The day's workers, for work that is not a {@link Job}. The caller must close what is returned. */
    public Cluster shareCluster() {
        return cluster.share();
    }

    /** Refuses new runs. Runs in progress continue, and the workers stop when the last of them ends. */
    @Override
    public void close() {
        cluster.close();
    }

    private Provenance provenance(Job job, RunSettings settings, LoadedPlans plans) {
        Map<String, Object> inForce = settings.inForce(job.phases());
        if (job.simulates()) {
            inForce.put("master", master.urlInUse());
        }
        return input.provenance(job.label(), settings.simulation().seed(), inForce, plans, List.of());
    }
}
