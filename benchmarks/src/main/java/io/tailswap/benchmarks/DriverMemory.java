package io.tailswap.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Whether the driver's memory grows with the size of a campaign. */
final class DriverMemory implements Benchmark {
    private static final int FEW = 1000;
    private static final int MANY = 10_000;

    /** The most that memory may grow when the campaign is ten times as large. */
    private static final double GROWTH = 1.25;

    private static final int SECONDS_BETWEEN_COLLECTIONS = 2;
    private static final Pattern LIVE_HEAP = Pattern.compile("Pause Full \\(System\\.gc\\(\\)\\) \\d+M->(\\d+)M");

    @Override
    public String name() {
        return "driver-memory";
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        TargetTable targets = new TargetTable();
        double few = peakMebibytes(workload, FEW, targets);
        double many = peakMebibytes(workload, MANY, targets);
        targets.atMost("Growth of the peak", many / few, GROWTH);
        out.printf(
                "The heap that is live after a full collection, forced every %s s throughout a campaign on a test function. The master is `local[*]`, so the figures include the executor.%n%n%s%n",
                SECONDS_BETWEEN_COLLECTIONS, targets);
    }

    private static double peakMebibytes(Workload workload, int runs, TargetTable targets)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(workload.checkout().resolve("benchmarks/target"), "memory-");
        Files.writeString(folder.resolve("study.yaml"), """
                scenarios: [{function: bowl}]
                searches: [{search: strong, budget: 200}]
                replications: 20
                macro_replications: %s
                """.formatted(runs));
        ProcessBuilder campaign = new ProcessBuilder(
                        workload.checkout().toAbsolutePath() + "/tailswap",
                        "campaign",
                        "study.yaml",
                        "--out",
                        "results")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.to(folder.resolve("output.log").toFile()));
        campaign.environment()
                .put(
                        "JAVA_OPTS",
                        "-Xlog:gc:file=gc.log -Dspark.cleaner.periodicGC.interval=" + SECONDS_BETWEEN_COLLECTIONS
                                + "s");
        if (campaign.start().waitFor() != 0) {
            throw new IOException("The campaign failed: see " + folder.resolve("output.log"));
        }
        double[] live = LIVE_HEAP
                .matcher(Files.readString(folder.resolve("gc.log")))
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
        targets.note(
                "MiB at %s macro-replications: median (range) of %s".formatted(runs, live.length),
                MarkdownTable.spread(live));
        return Arrays.stream(live).max().orElseThrow();
    }
}
