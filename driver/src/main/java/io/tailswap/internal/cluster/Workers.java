package io.tailswap.internal.cluster;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.StochasticModel;
import io.tailswap.internal.tasks.work.Work;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Future;

/** Runs blocks of replications, and other tasks, in parallel. */
interface Workers extends AutoCloseable {
    /** A model that the workers hold. */
    interface Installed<P> {
        /** Runs every block at every point, and returns the results in the order of the blocks. */
        List<Observations> run(List<P> points, List<Replications> blocks);

        /** Frees any copies of the model that the workers hold. */
        default void uninstall() {}
    }

    /** Whether the work runs on this process's own threads. */
    boolean isInProcess();

    /** How many blocks can run at once. */
    int slots();

    <P extends Serializable> Installed<P> install(StochasticModel<P> model);

    /** Starts a task for each item. The results are in the items' order, and cancelling interrupts the tasks. */
    <T extends Serializable, R extends Serializable> Future<List<R>> start(Work<T, R> work, List<T> items);

    @Override
    void close();
}
