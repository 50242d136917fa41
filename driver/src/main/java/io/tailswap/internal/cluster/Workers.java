package io.tailswap.internal.cluster;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.StochasticModel;
import java.io.Serializable;
import java.util.List;

/** Runs blocks of replications in parallel. */
interface Workers extends AutoCloseable {
    /** A model that the workers hold. */
    interface Installed<P> {
        /** Runs every block at every point, and returns the results in the order of the blocks. */
        List<Observations> run(List<P> points, List<Replications> blocks);

        /** Frees any copies of the model that the workers hold. */
        default void uninstall() {}
    }

    /** How many blocks can run at once. */
    int slots();

    <P extends Serializable> Installed<P> install(StochasticModel<P> model);

    @Override
    void close();
}
