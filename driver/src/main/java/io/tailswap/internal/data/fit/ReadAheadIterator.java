package io.tailswap.internal.data.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/**
 * Turns a reader that pushes records into an iterator that Spark can pull from. The reader runs on its own thread, a
 * few batches ahead, so a file need not fit in memory. If it fails, {@code hasNext} throws instead of returning false.
 */
final class ReadAheadIterator<T> implements Iterator<T>, AutoCloseable {
    private static final int BATCH_SIZE = 1024;
    private static final int BATCHES_AHEAD = 4;

    /** An empty batch marks the end. */
    private final BlockingQueue<List<T>> batches = new ArrayBlockingQueue<>(BATCHES_AHEAD);

    private final FutureTask<Boolean> reading;
    private Iterator<T> batch = Collections.emptyIterator();
    private boolean ended;

    ReadAheadIterator(Consumer<Consumer<T>> reader) {
        reading = new FutureTask<>(() -> push(reader), true);
        Thread thread = new Thread(reading, "record-reader");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public boolean hasNext() {
        try {
            if (!ended && !batch.hasNext()) {
                batch = batches.take().iterator();
                ended = !batch.hasNext() && reading.get();
            }
            return !ended;
        } catch (InterruptedException stopped) {
            throw cancellation();
        } catch (ExecutionException failure) {
            throw new IllegalStateException("The records could not be read: " + failure.getCause(), failure);
        }
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return batch.next();
    }

    /** Stops a reader that has not finished. */
    @Override
    public void close() {
        reading.cancel(true);
    }

    private void push(Consumer<Consumer<T>> reader) {
        List<T> pending = new ArrayList<>();
        try {
            reader.accept(element -> {
                if (pending.size() == BATCH_SIZE) {
                    enqueue(pending);
                    pending.clear();
                }
                pending.add(element);
            });
            if (!pending.isEmpty()) {
                enqueue(pending);
            }
        } finally {
            enqueue(List.of());
        }
    }

    private void enqueue(List<T> elements) {
        try {
            batches.put(List.copyOf(elements));
        } catch (InterruptedException stopped) {
            throw cancellation();
        }
    }

    private static CancellationException cancellation() {
        Thread.currentThread().interrupt();
        return new CancellationException();
    }
}
