package io.tailswap.internal.solver;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Independent pieces of work, side by side on the pool that runs the calling thread. Outside a pool they run in turn.
 * The results come in the order of the pieces, so they do not depend on the number of threads.
 */
public final class Parallel {
    private Parallel() {}

    /** Does some work on a pool of its own, which {@link #map} then uses. */
    public static <T> T onThreads(int threads, Supplier<T> work) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        ForkJoinPool.ForkJoinWorkerThreadFactory workers = owner -> {
            ForkJoinWorkerThread worker = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner);
            // Under spark-submit, the default loader does not see this program's classes.
            worker.setContextClassLoader(loader);
            return worker;
        };
        // A worker that waits for another is not replaced, so there are never more threads than were asked for.
        ForkJoinPool pool =
                new ForkJoinPool(threads, workers, null, false, threads, threads, 1, full -> true, 1, TimeUnit.MINUTES);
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
        return (ForkJoinTask.inForkJoinPool() ? numbers.parallel() : numbers)
                .mapToObj(work)
                .toList();
    }

    /** The same for pieces that share some time. Each gets its part of what is left when it starts. */
    public static <T> List<T> mapWithin(Deadline deadline, int pieces, BiFunction<Integer, Deadline, T> work) {
        int threads = threads();
        return map(
                pieces,
                Collections.nCopies(threads, deadline),
                (whole, piece) -> work.apply(piece, whole.share(1 / Math.ceil((double) (pieces - piece) / threads))));
    }

    /** How many threads {@link #map} has. */
    public static int threads() {
        return ForkJoinTask.inForkJoinPool() ? ForkJoinTask.getPool().getParallelism() : 1;
    }

    /** The same for work that needs a tool to itself. No result may depend on which of the tools is used. */
    public static <S, T> List<T> map(int pieces, List<S> tools, BiFunction<S, Integer, T> work) {
        AtomicInteger next = new AtomicInteger();
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(pieces);
        run(tools.size(), tool -> {
            for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
                results.set(piece, work.apply(tools.get(tool), piece));
            }
        });
        return IntStream.range(0, pieces).mapToObj(results::get).toList();
    }

    public static void run(int pieces, IntConsumer work) {
        map(pieces, piece -> {
            work.accept(piece);
            return piece;
        });
    }
}
