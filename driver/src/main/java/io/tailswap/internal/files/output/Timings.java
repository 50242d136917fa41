package io.tailswap.internal.files.output;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;

/** Wall-clock seconds by phase, for a run that starts when this object is created. It is thread-safe. */
public final class Timings {
    private final Map<Phase, Double> seconds = new EnumMap<>(Phase.class);
    private final long began = System.nanoTime();

    /** Starts a phase. The phase ends when the returned callback is first run. */
    public Runnable start(Phase phase) {
        long start = System.nanoTime();
        return () -> end(phase, start);
    }

    public <T> T time(Phase phase, Supplier<T> work) {
        Runnable end = start(phase);
        T result = work.get();
        end.run();
        return result;
    }

    /** The phases that have ended, and the total so far. */
    public synchronized Map<Phase, Double> seconds() {
        Map<Phase, Double> all = new EnumMap<>(seconds);
        all.put(Phase.TOTAL, secondsSince(began));
        return all;
    }

    private synchronized void end(Phase phase, long start) {
        seconds.putIfAbsent(phase, secondsSince(start));
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
