package io.tailswap.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Where the time of {@code recover} goes, as a user meets it: through the launcher, in a new JVM each time. */
final class PhaseTimes implements Benchmark {
    private static final int RUNS = 3;
    private static final String SPARK = "local[*]";
    private static final String THREADS = "none";

    @Override
    public String name() {
        return "phases";
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        List<Map<String, Double>> onSpark = new ArrayList<>();
        List<Map<String, Double>> onThreads = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            onSpark.add(recover(workload, SPARK));
            onThreads.add(recover(workload, THREADS));
        }
        MarkdownTable table = new MarkdownTable("Phase", "`--master " + SPARK + "`", "`--master " + THREADS + "`");
        onSpark.get(0).keySet().forEach(phase -> table.row(phase, cell(onSpark, phase), cell(onThreads, phase)));
        out.printf(
                Locale.ROOT,
                "Seconds of `recover %s` with the default options: median (range) of %d runs each, in turn.%n%n%s%n",
                workload.largeDay().getFileName(),
                RUNS,
                table);
    }

    private static String cell(List<Map<String, Double>> runs, String phase) {
        return MarkdownTable.spread(runs.stream()
                .mapToDouble(run -> run.getOrDefault(phase, Double.NaN))
                .toArray());
    }

    private static Map<String, Double> recover(Workload workload, String master)
            throws IOException, InterruptedException {
        Path results = workload.checkout().resolve("benchmarks/target/phases");
        String launcher = workload.checkout().resolve("tailswap").toString();
        long start = System.nanoTime();
        int status = new ProcessBuilder(
                        launcher,
                        "recover",
                        workload.largeDay().toString(),
                        "--master",
                        master,
                        "--out",
                        results.toString(),
                        "--force")
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.INHERIT)
                .start()
                .waitFor();
        double wall = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new IOException("recover ended with status " + status);
        }
        Map<String, Double> seconds = new LinkedHashMap<>();
        new ObjectMapper()
                .readTree(results.resolve("run.json").toFile())
                .path("seconds")
                .properties()
                .forEach(phase -> seconds.put(phase.getKey(), phase.getValue().asDouble()));
        seconds.put("whole process", wall);
        return seconds;
    }
}
