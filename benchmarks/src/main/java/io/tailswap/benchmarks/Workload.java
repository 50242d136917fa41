package io.tailswap.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where the benchmarks find the product and their days.
 *
 * @param data a folder with real days under {@code scenarios/}, which need not exist
 */
record Workload(Path checkout, Path data, BenchmarkOptions options) {
    /** A day of 125 aircraft with one grounded: the real one if it is there, or else the generated example. */
    Path largeDay() {
        return hasRealData() ? realDay() : checkout.resolve("examples/grounding-125");
    }

    boolean hasRealData() {
        return Files.isDirectory(realDay());
    }

    Path day(String name) {
        return data.resolve("scenarios").resolve(name);
    }

    private Path realDay() {
        return day("mainline-125");
    }
}
