package io.tailswap.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The planner on two cores against one. It needs Linux's taskset. */
final class PlannerCores implements Benchmark {
    private static final double SPEED_UP = 1.6;

    @Override
    public String name() {
        return "planner-cores";
    }

    @Override
    public boolean needsRealData() {
        return true;
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        TargetTable targets = new TargetTable();
        compare(workload, "B01", workload.roadefDay("B01"), targets, "--max-plans", "1", "--tolerance", "1");
        compare(
                workload,
                "network-496",
                workload.day("network-496"),
                targets,
                "--max-plans",
                "16",
                "--tolerance",
                "10");
        out.printf(
                "The plan phase, each in a new process that is pinned to its cores. B01 has one plan and `--tolerance 1`, and network-496 up to 16 and `--tolerance 10`.%n%n%s%n",
                targets);
    }

    private static void compare(Workload workload, String name, Path day, TargetTable targets, String... options)
            throws IOException, InterruptedException {
        String[] unhurried = Stream.concat(Stream.of(options), Stream.of("--time-limit", "600"))
                .toArray(String[]::new);
        String launcher = workload.checkout().resolve("tailswap").toString();
        LauncherRun one =
                LauncherRun.launched(List.of("taskset", "-c", "0", launcher), workload, "plan", day, unhurried);
        LauncherRun two =
                LauncherRun.launched(List.of("taskset", "-c", "0,1", launcher), workload, "plan", day, unhurried);
        boolean same = one.plans().equals(two.plans());
        targets.note(name + ", seconds on one core and on two", one.planSeconds(), two.planSeconds());
        targets.check(name + ", plans and gaps", same ? "the same" : "different", "the same", same);
        targets.atLeast(name + ", speed-up", one.planSeconds() / two.planSeconds(), SPEED_UP);
    }
}
