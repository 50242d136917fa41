package io.tailswap.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;

/** The gaps on the largest public days, within the default time limit. */
final class LargeDays implements Benchmark {
    private static final double TIANCHI_GAP = 5;
    private static final double FRONTIER_GAP = 5;
    private static final int FRONTIER_PLANS = 16;

    @Override
    public String name() {
        return "large-days";
    }

    @Override
    public boolean needsRealData() {
        return true;
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        MarkdownTable table =
                new MarkdownTable("Day", "Cost", "Exchanges", "Rules", "Gap, %", "Seconds", "Target", "Result");
        for (String instance : workload.roadefInstances()) {
            cheapest(workload, instance, workload.roadefDay(instance), gapFor(instance), table);
        }
        cheapest(workload, "tianchi-0814", workload.data().resolve("outside/tianchi-0814"), TIANCHI_GAP, table);
        cheapest(workload, "arpcg-2", workload.data().resolve("outside/arpcg-2"), 0, table);

        LauncherRun frontier =
                LauncherRun.plan(workload, workload.day("network-496"), "--max-plans", String.valueOf(FRONTIER_PLANS));
        TargetTable targets = new TargetTable();
        targets.atLeast("network-496, plans", frontier.plans().size(), FRONTIER_PLANS);
        targets.atMost(
                "network-496, widest gap, %",
                frontier.plans().stream()
                        .mapToDouble(LauncherRun.Found::gapPercent)
                        .max()
                        .orElseThrow(),
                FRONTIER_GAP);
        out.printf(
                "`plan --max-plans 1`, with the target as its `--tolerance`, each in a new process. Seconds are of the plan phase.%n%n%s%n%n`plan --max-plans %s`:%n%n%s%n%nCost/exchanges: %s.%n",
                table, FRONTIER_PLANS, targets, frontier.points());
    }

    /** In per cent. The A and XA days have 81 aircraft, the B and XB days 251, and the X days 614. */
    private static double gapFor(String instance) {
        return instance.contains("A") ? 1 : instance.contains("B") ? 2 : 5;
    }

    private static void cheapest(Workload workload, String name, Path day, double gap, MarkdownTable table)
            throws IOException, InterruptedException {
        LauncherRun run = LauncherRun.plan(workload, day, "--max-plans", "1", "--tolerance", TargetTable.figure(gap));
        LauncherRun.Found plan = run.plans().get(0);
        table.row(
                name,
                TargetTable.figure(plan.cost()),
                String.valueOf(plan.exchanges()),
                plan.keepsRules() ? "kept" : "broken",
                plan.proven() ? "proven" : TargetTable.figure(plan.gapPercent()),
                TargetTable.figure(run.planSeconds()),
                gap == 0 ? "proven" : "at most " + TargetTable.figure(gap),
                TargetTable.verdict(gap == 0 ? plan.proven() : plan.gapPercent() <= gap));
    }
}
