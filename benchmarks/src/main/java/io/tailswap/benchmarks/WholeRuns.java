package io.tailswap.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** A default {@code recover} here against one of an earlier release. */
final class WholeRuns implements Benchmark {
    private static final double FIRST_ADVICE_SHARE = 0.2;

    @Override
    public String name() {
        return "whole-runs";
    }

    @Override
    public boolean needsRealData() {
        return true;
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        Path release = workload.options().release;
        if (release == null) {
            out.println("Skipped, since it needs a checkout of a release: see --release.");
            return;
        }
        TargetTable targets = new TargetTable();
        compare(workload, release, release.resolve("examples/grounding-8"), 1.0 / 2, targets);
        Pair mainline = compare(workload, release, workload.day("mainline-125"), 1.0 / 2, targets);
        targets.atMost(
                "mainline-125, first recommendation over the release's run",
                mainline.current().firstAdvice().orElseThrow()
                        / mainline.earlier().seconds(),
                FIRST_ADVICE_SHARE);
        compare(workload, release, workload.day("network-496"), 1.0 / 3, targets);
        out.printf(
                "`recover` with the default options at the release and here, one whole process each.%n%n%s%n", targets);
    }

    private record Pair(LauncherRun earlier, LauncherRun current) {}

    private static Pair compare(Workload workload, Path release, Path day, double share, TargetTable targets)
            throws IOException, InterruptedException {
        LauncherRun earlier =
                LauncherRun.launched(List.of(release.resolve("tailswap").toString()), workload, "recover", day);
        LauncherRun current = LauncherRun.of(workload, "recover", day);
        targets.note(day.getFileName() + ", seconds at the release and here", earlier.seconds(), current.seconds());
        targets.atMost(day.getFileName() + ", ratio", current.seconds() / earlier.seconds(), share);
        targets.atMost(
                day.getFileName() + ", recommended mean",
                current.recommendedMean().orElseThrow(),
                earlier.recommendedMean().orElseThrow());
        return new Pair(earlier, current);
    }
}
