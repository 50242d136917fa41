package io.tailswap.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;

/** The time to the first proven plan, against the model as published. */
final class FirstPlan implements Benchmark {
    private static final int SPEED_UP = 70;

    @Override
    public String name() {
        return "first-plan";
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        Path day = workload.largeDay();
        String solver = workload.options().directSolver;
        String limit = String.valueOf(workload.options().directLimit);
        LauncherRun fast = LauncherRun.plan(workload, day, "--max-plans", "1");
        LauncherRun direct = LauncherRun.plan(
                workload, day, "--max-plans", "1", "--method", "direct", "--solver", solver, "--time-limit", limit);
        TargetTable targets = new TargetTable();
        targets.note("Default method, seconds", fast.planning());
        targets.note("Its cost/exchanges", fast.points());
        targets.note("Direct on " + solver + ", seconds", direct.planning());
        // A solver that is cut off may have found plans that it does not return, as HiGHS does.
        targets.note("Its cost/exchanges", direct.proven() ? direct.points() : "did not finish");
        targets.speedUp("Speed-up", fast, direct, SPEED_UP);
        out.printf(
                "The plan phase of `plan %s --max-plans 1`, each in a new process. Direct is stopped at %s s.%n%n%s%n",
                day.getFileName(), limit, targets);
    }
}
