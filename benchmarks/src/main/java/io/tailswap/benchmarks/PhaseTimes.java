package io.tailswap.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The time of each phase of {@code recover}, run through the launcher in a new JVM each time. */
final class PhaseTimes implements Benchmark {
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
        for (int run = 0; run < workload.options().runs; run++) {
            onSpark.add(recover(workload, SPARK));
            onThreads.add(recover(workload, THREADS));
        }
        MarkdownTable table = new MarkdownTable("Phase", "`--master " + SPARK + "`", "`--master " + THREADS + "`");
        onSpark.get(0).keySet().forEach(phase -> table.row(phase, cell(onSpark, phase), cell(onThreads, phase)));
        out.printf(
                Locale.ROOT,
                "Seconds of `recover %s` with the default options: %s.%n%n%s%n",
                workload.largeDay().getFileName(),
                onSpark.size() == 1 ? "one run each" : "median (range) of " + onSpark.size() + " runs each, in turn",
                table);
    }

    private static String cell(List<Map<String, Double>> runs, String phase) {
        double[] seconds = runs.stream()
                .mapToDouble(run -> run.getOrDefault(phase, Double.NaN))
                .toArray();
        return seconds.length == 1 ? TargetTable.figure(seconds[0]) : MarkdownTable.spread(seconds);
    }

    private static Map<String, Double> recover(Workload workload, String master)
            throws IOException, InterruptedException {
        LauncherRun launch = LauncherRun.of(workload, "recover", workload.largeDay(), "--master", master);
        Map<String, Double> seconds = new LinkedHashMap<>(launch.phases());
        seconds.put("whole process", launch.seconds());
        return seconds;
    }
}
