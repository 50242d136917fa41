package io.tailswap.internal.maths.replication;

import java.io.Serializable;

/**
 * A model that runs replications on the calling thread. It is serialisable, so that it can be sent to a worker.
 *
 * @param <P> a point at which the model can be run, which is also sent to the worker
 */
@FunctionalInterface
public interface StochasticModel<P extends Serializable> extends Replicator<P>, Serializable {}
