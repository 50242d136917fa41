package io.tailswap.internal.maths.replication;

import java.io.Serializable;

/**
 * A model that replicates on the calling thread, and that can be shipped to wherever a block of replications is to run.
 *
 * @param <P> a point at which the model can be run, which is shipped too
 */
@FunctionalInterface
public interface StochasticModel<P extends Serializable> extends Replicator<P>, Serializable {}
