package io.tailswap.internal.files.output;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;

/** Wall-clock seconds by phase, for a run that began when this was made. Threads may share it. */
public final class Timings {
    private final Map<Phase, Double> seconds = new EnumMap<>(Phase.class);
    private final long began = System.nanoTime();

    /** Starts a phase, which lasts until the first call of what is returned. */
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
