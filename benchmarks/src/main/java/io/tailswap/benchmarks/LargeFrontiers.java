package io.tailswap.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;

/** How much of a large day's frontier is found within the default time limit. */
final class LargeFrontiers implements Benchmark {
    private static final int PLANS = 6;

    @Override
    public String name() {
        return "large-frontiers";
    }

    @Override
    public boolean needsRealData() {
        return true;
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        TargetTable targets = new TargetTable();
        StringBuilder points = new StringBuilder();
        for (String day : List.of("mainline-125", "hub-closure-85")) {
            LauncherRun launch = LauncherRun.plan(workload, workload.day(day));
            List<ReferencePoint> reference = ReferencePoint.of(workload, day);
            targets.note(day + ", seconds", launch.planning());
            targets.atLeast(day + ", plans", launch.plans().size(), PLANS);
            targets.note(day + ", plans proven", (double)
                    launch.plans().stream().filter(LauncherRun.Found::proven).count());
            targets.atLeast(
                    day + ", reference points matched or beaten",
                    (double) reference.stream()
                            .filter(point -> point.isMatchedOrBeatenBy(launch))
                            .count(),
                    reference.size());
            points.append("%nCost/exchanges of %s: %s.%n".formatted(day, launch.points()));
        }
        out.printf(
                "The plan phase of `plan` with the default options, each in a new process.%n%n%s%n%s", targets, points);
    }
}
