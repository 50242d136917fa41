package io.tailswap.benchmarks;

import java.io.IOException;
import java.io.PrintStream;

/** One named measurement. Add a new one to {@link Benchmarks}. */
interface Benchmark {
    /** The name that chooses it on the command line. */
    String name();

    /** Whether it needs the real days, so that a generated day cannot be used instead. */
    default boolean needsRealData() {
        return false;
    }

    /** Measures, and prints the method and the figures as Markdown. */
    void run(Workload workload, PrintStream out) throws IOException, InterruptedException;
}
