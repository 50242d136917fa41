package io.tailswap.internal.cluster;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.StochasticModel;
import io.tailswap.internal.tasks.work.Work;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** A thread for each core, without Spark. */
final class ThreadWorkers implements Workers {
    private final int threads = Runtime.getRuntime().availableProcessors();
    private final ExecutorService pool = Executors.newFixedThreadPool(threads);

    @Override
    public boolean isInProcess() {
        return true;
    }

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
    public <T extends Serializable, R extends Serializable> Future<List<R>> start(Work<T, R> work, List<T> items) {
        List<Future<R>> running = items.stream()
                .map(item -> pool.submit(() -> work.perform(item)))
                .toList();
        FutureTask<List<R>> all = new FutureTask<>(() -> {
            try {
                List<R> results = new ArrayList<>();
                for (Future<R> task : running) {
                    results.add(task.get());
                }
                return results;
            } finally {
                running.forEach(task -> task.cancel(true));
            }
        });
        new Thread(all, "task-results").start();
        return all;
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
