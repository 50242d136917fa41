package io.tailswap.internal.cluster;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.replication.StochasticModel;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Spreads batches of replications over a {@link Master}'s workers. These start in the background, and only the first
 * batch waits for them.
 */
public final class Cluster implements AutoCloseable {
    /** Spark cannot start while an earlier context of this process is still on its way up or down. */
    private static final AtomicReference<CompletableFuture<Void>> LAST_CLOSED =
            new AtomicReference<>(CompletableFuture.completedFuture(null));

    private final Master master;
    private final CompletableFuture<Workers> workers;
    private final AtomicInteger reservedCores = new AtomicInteger();
    private final Lock turn = new ReentrantLock(true);

    private Cluster(Master master, Runnable onReady) {
        this.master = master;
        this.workers = Objects.requireNonNull(LAST_CLOSED.get())
                .thenApplyAsync(closed -> startWorkers(master), start -> new Thread(start, "cluster-start").start())
                .whenComplete((started, failure) -> onReady.run());
    }

    /** Returns at once. Spark allows one open cluster in a process. */
    public static Cluster start(Master master) {
        return start(master, () -> {});
    }

    /** The same, with something to do once the start is over. */
    public static Cluster start(Master master, Runnable onReady) {
        return new Cluster(master, onReady);
    }

    /** Completes when the workers are up, or with the reason why they are not. */
    public CompletableFuture<Void> ready() {
        return workers.thenAccept(started -> {});
    }

    /** Ships a model to the workers, once for all the batches of the replicator returned. */
    public <P extends Serializable> Replicator<P> replicator(StochasticModel<P> model) {
        CompletableFuture<Workers.Installed<P>> installed = workers.thenApply(started -> started.install(model));
        return (points, replications) -> Observations.join(run(installed.join(), points, replications));
    }

    /**
     * Does single-threaded work on the calling thread, and meanwhile keeps replications off one of this machine's cores,
     * so that they cannot eat into that work's time limit.
     */
    public <T> T reservingCore(Supplier<T> work) {
        reservedCores.incrementAndGet();
        try {
            return work.get();
        } finally {
            reservedCores.decrementAndGet();
        }
    }

    private static Workers startWorkers(Master master) {
        return master.isSpark() ? new SparkWorkers(master) : new ThreadWorkers();
    }

    private <P> List<Observations> run(Workers.Installed<P> model, List<P> points, Replications replications) {
        int slots = workers.join().slots();
        int freeCores = Math.max(1, Runtime.getRuntime().availableProcessors() - reservedCores.get());
        if (reservedCores.get() == 0 || !master.isInProcess() || slots <= freeCores) {
            return model.run(points, replications.split(slots));
        }
        // One batch at a time, in no more blocks than there are free cores.
        turn.lock();
        try {
            return model.run(points, replications.split(freeCores));
        } finally {
            turn.unlock();
        }
    }

    /** Workers that are still starting are closed once they are up, so that a refused run need not wait for them. */
    @Override
    public void close() {
        boolean started = workers.isDone();
        CompletableFuture<Void> closed =
                workers.handle((up, failure) -> Optional.ofNullable(up)).thenAccept(up -> up.ifPresent(Workers::close));
        LAST_CLOSED.set(closed.exceptionally(failure -> null));
        if (started) {
            closed.join();
        }
    }
}
