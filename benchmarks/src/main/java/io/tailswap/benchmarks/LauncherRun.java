package io.tailswap.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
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
 * @param firstAdvice the seconds until a first recommendation was shown
 */
record LauncherRun(
        double seconds,
        OptionalDouble peakGibibytes,
        Map<String, Double> phases,
        List<Found> plans,
        boolean complete,
        OptionalDouble firstAdvice,
        OptionalDouble recommendedMean) {
    private static final int POLL_MILLISECONDS = 50;
    private static final double KIBIBYTES_A_GIBIBYTE = 1 << 20;

    /** A row of summary.csv, with the gap as written there. */
    record Found(double cost, int exchanges, boolean proven, String gap, boolean keepsRules) {
        double gapPercent() {
            return 100 * Double.parseDouble(gap);
        }
    }

    static LauncherRun plan(Workload workload, Path day, String... options) throws IOException, InterruptedException {
        return of(workload, "plan", day, options);
    }

    static LauncherRun of(Workload workload, String command, Path day, String... options)
            throws IOException, InterruptedException {
        return launched(List.of(workload.checkout().resolve("tailswap").toString()), workload, command, day, options);
    }

    /** A run by another launcher, or under a program such as taskset. */
    static LauncherRun launched(List<String> launcher, Workload workload, String command, Path day, String... options)
            throws IOException, InterruptedException {
        Path results = resultsOf(workload);
        List<String> words = new ArrayList<>(launcher);
        words.addAll(List.of(command, day.toString(), "--out", results.toString(), "--force"));
        words.addAll(List.of(options));
        long start = System.nanoTime();
        Process process =
                new ProcessBuilder(words).redirectOutput(Redirect.DISCARD).start();

        CompletableFuture<OptionalDouble> advice =
                CompletableFuture.supplyAsync(() -> secondsToFirstAdvice(process, start));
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
                run.at("/frontier/complete").asBoolean(),
                advice.join(),
                meanOf(run.at("/recommendation/plan").asText(), results));
    }

    /** Where the last run's files are. */
    static Path resultsOf(Workload workload) {
        return workload.scratch("results");
    }

    /** The name of the plan that the last run recommended. */
    static String recommendedIn(Workload workload) throws IOException {
        return new ObjectMapper()
                .readTree(resultsOf(workload).resolve("run.json").toFile())
                .at("/recommendation/plan")
                .asText();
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

    private static OptionalDouble meanOf(String plan, Path results) throws IOException {
        return SimpleCsv.of(results.resolve("summary.csv")).stream()
                .filter(row -> row.apply("plan").equals(plan))
                .mapToDouble(row -> Double.parseDouble(row.apply("mean")))
                .findFirst();
    }

    /** Passes on the process's standard error until it ends. */
    private static OptionalDouble secondsToFirstAdvice(Process process, long start) {
        DoubleStream.Builder times = DoubleStream.builder();
        process.errorReader(StandardCharsets.UTF_8).lines().forEach(line -> {
            if (line.startsWith("First recommendation")) {
                times.add((System.nanoTime() - start) / 1e9);
            }
            System.err.println(line);
        });
        return times.build().findFirst();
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
