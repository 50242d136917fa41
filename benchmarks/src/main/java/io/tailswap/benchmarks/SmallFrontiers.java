package io.tailswap.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;

/** Whole frontiers of small days, against the reference and against the model as published. */
final class SmallFrontiers implements Benchmark {
    private static final int SPEED_UP = 10;
    private static final String TIME_LIMIT = "20";
    private static final String SMALLEST = "islands-9";

    @Override
    public String name() {
        return "small-frontiers";
    }

    @Override
    public boolean needsRealData() {
        return true;
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        TargetTable targets = new TargetTable();
        String limit = String.valueOf(workload.options().smallDirectLimit);
        LauncherRun fast = againstReference(workload, SMALLEST, targets);
        for (String solver : List.of("scip", "highs")) {
            LauncherRun direct = LauncherRun.plan(
                    workload, workload.day(SMALLEST), "--method", "direct", "--solver", solver, "--time-limit", limit);
            targets.note(SMALLEST + ", direct on " + solver + ", seconds", direct.planning());
            targets.speedUp(SMALLEST + ", speed-up over " + solver, fast, direct, SPEED_UP);
        }
        againstReference(workload, "regional-31", targets);
        out.printf(
                "The plan phase of `plan --time-limit %s`, each in a new process. Direct is stopped at %s s.%n%n%s%n",
                TIME_LIMIT, limit, targets);
    }

    private static LauncherRun againstReference(Workload workload, String day, TargetTable targets)
            throws IOException, InterruptedException {
        LauncherRun launch = LauncherRun.plan(workload, workload.day(day), "--time-limit", TIME_LIMIT);
        List<ReferencePoint> reference = ReferencePoint.of(workload, day);
        targets.note(day + ", seconds", launch.planning());
        targets.atLeast(
                day + ", reference points proven",
                (double) reference.stream()
                        .filter(point -> point.isProvenBy(launch))
                        .count(),
                reference.size());
        return launch;
    }
}
