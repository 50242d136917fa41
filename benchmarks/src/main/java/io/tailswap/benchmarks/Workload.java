package io.tailswap.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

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

    /** The names of the ROADEF instances in the data, in order. */
    List<String> roadefInstances() throws IOException {
        try (Stream<Path> folders = Files.list(data.resolve("roadef"))) {
            return folders.filter(Files::isDirectory)
                    .map(folder -> String.valueOf(folder.getFileName()))
                    .sorted()
                    .toList();
        }
    }

    /** A ROADEF instance, as {@code import roadef} gives it with some options. */
    Path roadefDay(String instance, String... importOptions) throws IOException, InterruptedException {
        Path day = scratch("roadef").resolve(instance + String.join("", importOptions));
        launch(Stream.concat(
                        Stream.of(
                                "import",
                                "roadef",
                                data.resolve("roadef").resolve(instance).toString(),
                                "--out",
                                day.toString(),
                                "--force"),
                        Stream.of(importOptions))
                .toList());
        return day;
    }

    /** A place for files that a benchmark makes. */
    Path scratch(String name) {
        return checkout.resolve("benchmarks/target").resolve(name);
    }

    /** Runs a command of Tailswap that must succeed. */
    void launch(List<String> words) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(checkout.resolve("tailswap").toString()), words.stream())
                                .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", words) + " failed");
        }
    }
}
