package io.tailswap.internal.cluster;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.replication.StochasticModel;
import io.tailswap.internal.tasks.work.Work;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/**
 * Runs batches of replications on a {@link Master}'s workers. The workers start in the background, and only the first
 * batch waits for them.
 *
 * <p>Several clusters can {@link #share} the same workers. Closing a cluster frees the models that were sent through
 * it. The workers stop when the last of these clusters is closed.
 */
public final class Cluster implements AutoCloseable {
    private final WorkerPool pool;
    private final ReferenceCount poolUsers;
    private final List<ReferenceCount> models = new ArrayList<>();
    private boolean closed;

    private Cluster(WorkerPool pool, ReferenceCount poolUsers) {
        this.pool = pool;
        this.poolUsers = poolUsers;
    }

    /** Returns at once. If this process has a running Spark context, any Spark master stands for that context. */
    public static Cluster start(Master master) {
        return start(master, () -> {});
    }

    /** Returns at once, and calls {@code afterStart} when the workers have started or failed to start. */
    public static Cluster start(Master master, Runnable afterStart) {
        WorkerPool pool = new WorkerPool(master, afterStart);
        return new Cluster(pool, new ReferenceCount(pool::stop));
    }

    /** Another cluster on the same workers, which the caller must close. Use one for each run. */
    public synchronized Cluster share() {
        requireOpen();
        poolUsers.retain();
        return new Cluster(pool, poolUsers);
    }

    /** Completes when the workers have started, or fails with the reason why they could not. */
    public CompletableFuture<Void> ready() {
        return pool.ready();
    }

    /** Sends a model to the workers once. The replicator can run any number of batches until this cluster is closed. */
    public synchronized <P extends Serializable> Replicator<P> replicator(StochasticModel<P> model) {
        requireOpen();
        CompletableFuture<Workers.Installed<P>> installed = pool.install(model);
        // A running batch counts as a user, because a cancelled search may still be in its last batch at close.
        ReferenceCount users = new ReferenceCount(() -> uninstall(installed));
        models.add(users);
        return (points, replications) -> {
            users.retain();
            try {
                return Observations.join(pool.run(installed.join(), points, replications));
            } finally {
                users.release();
            }
        };
    }

    /** Starts a task for each item, once the workers are up. The results are in the items' order, and cancelling interrupts the tasks. */
    public <T extends Serializable, R extends Serializable> Future<List<R>> start(Work<T, R> work, List<T> items) {
        return pool.start(work, items);
    }

    /**
     * Does single-threaded work on the calling thread. Meanwhile replications leave one of this machine's cores idle,
     * so that they do not slow down work that has a time limit.
     */
    public <T> T reservingCore(Supplier<T> work) {
        return pool.reservingCore(work);
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            models.forEach(ReferenceCount::release);
            poolUsers.release();
        }
    }

    // A failure needs no handling: either the model was never installed, or the workers have stopped and lost it.
    @SuppressWarnings("FutureReturnValueIgnored")
    private static <P> void uninstall(CompletableFuture<Workers.Installed<P>> installed) {
        installed.thenAccept(Workers.Installed::uninstall);
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The cluster is closed.");
        }
    }
}
