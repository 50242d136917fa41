package io.tailswap.internal.cluster;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.StochasticModel;
import java.io.Serializable;
import java.util.List;

/** What runs blocks of replications side by side. */
interface Workers extends AutoCloseable {
    /** A model that the workers hold. */
    @FunctionalInterface
    interface Installed<P> {
        /** Runs every block at every point, and returns what each block gave, in their order. */
        List<Observations> run(List<P> points, List<Replications> blocks);
    }

    /** How many blocks can run at once. */
    int slots();

    <P extends Serializable> Installed<P> install(StochasticModel<P> model);

    @Override
    void close();
}
