package io.tailswap.internal.cluster;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.StochasticModel;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A thread for each core, without Spark. */
final class ThreadWorkers implements Workers {
    private final int threads = Runtime.getRuntime().availableProcessors();
    private final ExecutorService pool = Executors.newFixedThreadPool(threads);

    @Override
    public int slots() {
        return threads;
    }

    @Override
    public <P extends Serializable> Installed<P> install(StochasticModel<P> model) {
        return (points, blocks) -> {
            List<CompletableFuture<Observations>> running = blocks.stream()
                    .map(block -> CompletableFuture.supplyAsync(() -> model.replicate(points, block), pool))
                    .toList();
            return running.stream().map(CompletableFuture::join).toList();
        };
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
