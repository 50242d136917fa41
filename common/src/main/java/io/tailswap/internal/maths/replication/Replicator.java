package io.tailswap.internal.maths.replication;

import java.util.List;
import java.util.function.Function;

/**
 * Runs a batch of replications at a batch of points. Every search and evaluation goes through one.
 *
 * <p>The result depends on the arguments alone, never on where the work ran, and threads may call at once.
 *
 * @param <P> a point at which the model can be run
 */
@FunctionalInterface
public interface Replicator<P> {

    Observations replicate(List<P> points, Replications replications);

    /** The same replicator seen through other points, such as a search's vectors in place of plans. */
    default <Q> Replicator<Q> through(Function<Q, P> translation) {
        return (points, replications) ->
                replicate(points.stream().map(translation).toList(), replications);
    }
}
