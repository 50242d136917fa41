package io.tailswap.benchmarks;

import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.data.scenarios.ScenarioWriter;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** How time and memory grow with the fleet. */
final class LargeFleets implements Benchmark {
    private static final double LEAST_COST = 21_750;
    private static final int SLOWDOWN = 8;
    private static final int GIBIBYTES = 4;
    private static final int GENERATED_GIBIBYTES = 2;
    private static final int TIME_LIMIT = 10;

    /** The share by which planning may overrun its time limit. */
    private static final double OVERRUN = 0.1;

    @Override
    public String name() {
        return "large-fleets";
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        TargetTable targets = new TargetTable();
        if (workload.hasRealData()) {
            realDays(workload, targets);
        }
        LauncherRun generated = generatedDay(workload, targets);
        out.printf(
                "`plan --max-plans 1` on real days, and `plan --time-limit 10` on a generated day with a grounding (seed 1), each in a new process. Memory is the peak resident set.%n%n%s%n%nCost/exchanges of the generated day: %s.%n",
                targets, generated.points());
    }

    private static void realDays(Workload workload, TargetTable targets) throws IOException, InterruptedException {
        LauncherRun small = LauncherRun.plan(workload, workload.largeDay(), "--max-plans", "1");
        LauncherRun large = LauncherRun.plan(workload, workload.day("network-496"), "--max-plans", "1");
        describe("mainline-125", small, targets);
        describe("network-496", large, targets);
        targets.check(
                "network-496, cost/exchanges",
                large.points(),
                "cost " + TargetTable.figure(LEAST_COST),
                large.plans().stream().anyMatch(plan -> plan.keepsRules() && plan.cost() == LEAST_COST));
        targets.atMost(
                "network-496 over mainline-125, plan phase", large.planSeconds() / small.planSeconds(), SLOWDOWN);
        targets.atMost("network-496 over mainline-125, whole process", large.seconds() / small.seconds(), SLOWDOWN);
        large.peakGibibytes().ifPresent(peak -> targets.atMost("network-496, GiB", peak, GIBIBYTES));
    }

    private static LauncherRun generatedDay(Workload workload, TargetTable targets)
            throws IOException, InterruptedException {
        Path day = Files.createTempDirectory(workload.checkout().resolve("benchmarks/target"), "day");
        ScenarioWriter.write(DayGenerator.generate(workload.options().aircraft, DisruptionKind.GROUNDING, 1), day);
        LauncherRun launch = LauncherRun.plan(workload, day, "--time-limit", String.valueOf(TIME_LIMIT));
        String name = workload.options().aircraft + " aircraft";
        targets.atLeast(
                name + ", plans that keep every rule and have a gap",
                (double) launch.plans().stream()
                        .filter(plan -> plan.keepsRules() && !plan.gap().isEmpty())
                        .count(),
                1);
        targets.atMost(name + ", seconds of the plan phase", launch.planSeconds(), (1 + OVERRUN) * TIME_LIMIT);
        targets.note(name + ", seconds of the whole process", launch.seconds());
        launch.peakGibibytes().ifPresent(peak -> targets.atMost(name + ", GiB", peak, GENERATED_GIBIBYTES));
        return launch;
    }

    private static void describe(String day, LauncherRun launch, TargetTable targets) {
        targets.note(day + ", seconds of the plan phase", launch.planning());
        targets.note(day + ", seconds of the whole process", launch.seconds());
    }
}
