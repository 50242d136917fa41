package io.tailswap.benchmarks;

import java.io.IOException;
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

    /** A ROADEF instance, as {@code import roadef} gives it. */
    Path roadefDay(String instance) throws IOException, InterruptedException {
        Path day = checkout.resolve("benchmarks/target/roadef").resolve(instance);
        Process process = new ProcessBuilder(
                        checkout.resolve("tailswap").toString(),
                        "import",
                        "roadef",
                        data.resolve("roadef").resolve(instance).toString(),
                        "--out",
                        day.toString(),
                        "--force")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(instance + " could not be imported");
        }
        return day;
    }
}
