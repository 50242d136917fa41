package io.tailswap.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * One run of Tailswap through the launcher in a new JVM, as a user runs it, and its results.
 *
 * @param seconds of the whole process
 * @param peakGibibytes of resident memory, or empty where the system does not report it
 * @param plans of the integer program, from the cheapest
 * @param complete whether planning finished within its time limit
 */
record LauncherRun(
        double seconds, OptionalDouble peakGibibytes, Map<String, Double> phases, List<Found> plans, boolean complete) {
    private static final int POLL_MILLISECONDS = 50;
    private static final double KIBIBYTES_A_GIBIBYTE = 1 << 20;

    /** A row of summary.csv, with the gap as written there. */
    record Found(double cost, int exchanges, boolean proven, String gap, boolean keepsRules) {}

    static LauncherRun plan(Workload workload, Path day, String... options) throws IOException, InterruptedException {
        return of(workload, "plan", day, options);
    }

    static LauncherRun of(Workload workload, String command, Path day, String... options)
            throws IOException, InterruptedException {
        Path results = workload.checkout().resolve("benchmarks/target/results");
        List<String> words = new ArrayList<>(List.of(
                workload.checkout().resolve("tailswap").toString(),
                command,
                day.toString(),
                "--out",
                results.toString(),
                "--force"));
        words.addAll(List.of(options));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.INHERIT)
                .start();
        OptionalDouble peak = awaitPeakMemory(process);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", words) + " ended with status " + process.exitValue());
        }
        JsonNode run = new ObjectMapper().readTree(results.resolve("run.json").toFile());
        Map<String, Double> phases = new LinkedHashMap<>();
        run.path("seconds")
                .properties()
                .forEach(phase -> phases.put(phase.getKey(), phase.getValue().asDouble()));
        return new LauncherRun(
                seconds,
                peak,
                phases,
                plansIn(results),
                run.at("/frontier/complete").asBoolean());
    }

    double planSeconds() {
        return Objects.requireNonNull(phases.get("plan"));
    }

    /** Whether it gave all the plans that were asked for, each proven. */
    boolean proven() {
        return complete && !plans.isEmpty() && plans.stream().allMatch(Found::proven);
    }

    /** The seconds of the plan phase, marked as cut off unless all plans were proven. */
    String planning() {
        return TargetTable.figure(planSeconds()) + (proven() ? "" : ", did not finish");
    }

    /** Each plan as cost/exchanges, with its gap unless it is proven. */
    String points() {
        return plans.isEmpty()
                ? "no plan returned"
                : plans.stream()
                        .map(plan -> TargetTable.figure(plan.cost()) + "/" + plan.exchanges()
                                + (plan.proven() ? "" : " (gap " + plan.gap() + ")"))
                        .collect(Collectors.joining(", "));
    }

    String memory() {
        return peakGibibytes.isPresent() ? TargetTable.figure(peakGibibytes.getAsDouble()) : "unknown";
    }

    private static List<Found> plansIn(Path results) throws IOException {
        return SimpleCsv.of(results.resolve("summary.csv")).stream()
                .filter(row -> !row.apply("proven").isEmpty())
                .map(row -> new Found(
                        Double.parseDouble(row.apply("cost")),
                        Integer.parseInt(row.apply("exchanges")),
                        Boolean.parseBoolean(row.apply("proven")),
                        row.apply("gap"),
                        row.apply("waived").isEmpty()))
                .toList();
    }

    /** Linux records the peak, so only growth after the last poll is missed. */
    private static OptionalDouble awaitPeakMemory(Process process) throws InterruptedException {
        DoubleStream.Builder marks = DoubleStream.builder();
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            highWaterMark(process).ifPresent(marks);
        }
        return marks.build().max();
    }

    private static OptionalDouble highWaterMark(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / KIBIBYTES_A_GIBIBYTE)
                    .findFirst();
        } catch (IOException endedOrNotLinux) {
            return OptionalDouble.empty();
        }
    }
}
