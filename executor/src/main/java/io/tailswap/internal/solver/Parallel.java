package io.tailswap.internal.solver;

import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import java.util.function.Supplier;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
/**
 * Independent pieces of work, side by side on the pool that runs the calling thread. Outside a pool they run in turn.
 * The results come in the order of the pieces, so they do not depend on the number of threads.
 */
public final class Parallel {
    private Parallel() {}

    /** Does some work on a pool of its own, which {@link #map} then uses. */
    public static <T> T onThreads(int threads, Supplier<T> work) {
        ForkJoinPool pool = new ForkJoinPool(threads, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, false, threads, threads, 1, full -> true, 1, TimeUnit.MINUTES);
        try {
            return CompletableFuture.supplyAsync(work, pool).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdown();
        }
    }

    public static <T> List<T> map(int pieces, IntFunction<T> work) {
        IntStream numbers = IntStream.range(0, pieces);
        return (ForkJoinTask.inForkJoinPool() ? numbers.parallel() : numbers).mapToObj(work).toList();
    }

    public static void run(int pieces, IntConsumer work) {
        map(pieces, piece -> {
            work.accept(piece);
            return piece;
        });
    }
}
