package io.tailswap.internal.recovery.run;

import io.tailswap.internal.improvement.delays.Improvement;
import io.tailswap.internal.improvement.delays.PlanImprover;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The searches of a run, side by side. They go by plan, since a plan has no name until the frontier is known. A
 * search's result depends on its plan alone, not on when it started.
 */
final class PlanSearches implements AutoCloseable {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** A search mostly waits for its batch, so it takes several to keep the workers busy. */
    private static final int MOST_AT_ONCE = Math.max(4, 2 * CORES);

    /** A search also computes between its batches, and the planner needs a core to itself. */
    private static final int MOST_WHILE_PLANNING = Math.max(1, CORES - 1);

    private final PlanImprover improver;
    private final Replicator<SimulatedPlan> replicator;
    private final Stop stop;
    private final Map<Plan, CompletableFuture<Improvement>> searches = new HashMap<>();
    private final ThreadPoolExecutor threads =
            new ThreadPoolExecutor(MOST_WHILE_PLANNING, MOST_AT_ONCE, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

    /** Once {@code stop} is requested, every search that has not finished is dropped. */
    PlanSearches(PlanImprover improver, Replicator<SimulatedPlan> replicator, Stop stop) {
        this.stop = stop;
        this.improver = improver;
        this.replicator = replicator;
    }

    /** Queues other work on the searches' threads, ahead of the searches that are started after it. */
    CompletableFuture<Void> queue(Runnable work) {
        return CompletableFuture.runAsync(work, threads);
    }

    /** Queues this plan's search, unless it has one. */
    CompletableFuture<Improvement> start(Plan plan) {
        return searches.computeIfAbsent(plan, key -> {
            CompletableFuture<Improvement> search = new CompletableFuture<>();
            stop.onRequest(() -> search.cancel(false));
            return search.completeAsync(() -> improver.improve(plan, until(search)), threads);
        });
    }

    /** Drops the searches of all other plans, and waits for those of these. One that is stopped gives nothing. */
    Map<Plan, Improvement> finish(List<Plan> plans, Runnable afterEach) {
        searches.forEach((plan, search) -> {
            if (!plans.contains(plan)) {
                search.cancel(false);
            }
        });
        threads.setCorePoolSize(MOST_AT_ONCE);
        List<CompletableFuture<Improvement>> wanted =
                plans.stream().map(this::start).toList();
        Map<Plan, Improvement> finished = new HashMap<>();
        for (int i = 0; i < plans.size(); i++) {
            Plan plan = plans.get(i);
            outcomeOf(wanted.get(i)).ifPresent(improvement -> finished.put(plan, improvement));
            afterEach.run();
        }
        return finished;
    }

    private static Optional<Improvement> outcomeOf(CompletableFuture<Improvement> search) {
        try {
            return Optional.of(search.join());
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    /** The replicator of one search, which ends that search at its next batch once it is dropped. */
    private Replicator<SimulatedPlan> until(Future<?> search) {
        return (points, replications) -> {
            if (search.isCancelled()) {
                throw new CancellationException();
            }
            return replicator.replicate(points, replications);
        };
    }

    @Override
    public void close() {
        searches.values().forEach(search -> search.cancel(false));
        threads.shutdown();
    }
}
