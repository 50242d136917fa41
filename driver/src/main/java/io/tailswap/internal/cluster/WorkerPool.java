package io.tailswap.internal.cluster;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.StochasticModel;
import io.tailswap.internal.tasks.work.Work;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Starts a master's workers in the background, splits each batch among them, and stops them. */
final class WorkerPool {
    /** Completes when every closed pool has stopped. Spark cannot start while an earlier context starts or stops. */
    private static final AtomicReference<CompletableFuture<Void>> ALL_STOPPED =
            new AtomicReference<>(CompletableFuture.completedFuture(null));

    private final CompletableFuture<Workers> workers;
    private final AtomicInteger reservedCores = new AtomicInteger();
    private final Lock oneBatchAtATime = new ReentrantLock(true);

    WorkerPool(Master master, Runnable afterStart) {
        this.workers = Objects.requireNonNull(ALL_STOPPED.get())
                .thenApplyAsync(stopped -> startWorkers(master), start -> new Thread(start, "cluster-start").start())
                .whenComplete((started, failure) -> afterStart.run());
    }

    CompletableFuture<Void> ready() {
        return workers.thenAccept(started -> {});
    }

    <P extends Serializable> CompletableFuture<Workers.Installed<P>> install(StochasticModel<P> model) {
        return workers.thenApply(started -> started.install(model));
    }

    <T extends Serializable, R extends Serializable> Future<List<R>> start(Work<T, R> work, List<T> items) {
        return workers.join().start(work, items);
    }

    <T> T reservingCore(Supplier<T> work) {
        reservedCores.incrementAndGet();
        try {
            return work.get();
        } finally {
            reservedCores.decrementAndGet();
        }
    }

    <P> List<Observations> run(Workers.Installed<P> model, List<P> points, Replications replications) {
        int slots = workers.join().slots();
        int freeCores = Math.max(1, Runtime.getRuntime().availableProcessors() - reservedCores.get());
        if (reservedCores.get() == 0 || !workers.join().isInProcess() || slots <= freeCores) {
            return model.run(points, replications.split(slots));
        }
        // To keep the reserved cores idle, run one batch at a time, with one block for each free core.
        oneBatchAtATime.lock();
        try {
            return model.run(points, replications.split(freeCores));
        } finally {
            oneBatchAtATime.unlock();
        }
    }

    /** Does not wait for workers that are still starting, so that bad input is reported at once. They stop later. */
    void stop() {
        boolean started = workers.isDone();
        CompletableFuture<Void> stopped =
                workers.handle((up, failure) -> Optional.ofNullable(up)).thenAccept(up -> up.ifPresent(Workers::close));
        ALL_STOPPED.updateAndGet(earlier -> CompletableFuture.allOf(earlier, stopped.exceptionally(failure -> null)));
        if (started) {
            stopped.join();
        }
    }

    private static Workers startWorkers(Master master) {
        if (!master.isSpark()) {
            return new ThreadWorkers();
        }
        SparkVersion.requireSupported();
        return new SparkWorkers(master);
    }
}
