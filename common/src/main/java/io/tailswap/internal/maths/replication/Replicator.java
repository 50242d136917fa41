package io.tailswap.internal.maths.replication;

import java.util.List;
import java.util.function.Function;

/**
 * Runs a batch of replications at a batch of points. Every search and evaluation uses a replicator.
 *
 * <p>The result depends on the arguments alone, never on where the work ran, and implementations are thread-safe.
 *
 * @param <P> a point at which the model can be run
 */
@FunctionalInterface
public interface Replicator<P> {

    Observations replicate(List<P> points, Replications replications);

    /** Adapts this replicator to another type of point, such as a search's vectors instead of plans. */
    default <Q> Replicator<Q> through(Function<Q, P> translation) {
        return (points, replications) ->
                replicate(points.stream().map(translation).toList(), replications);
    }
}
