package io.tailswap.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Our scores on the ROADEF 2009 instances beside the contest's best. An independent scorer checks each exported solution. */
final class ContestScores implements Benchmark {

    private static final double MEAN_RATIO = 0.85;
    private static final double MOST_GIBIBYTES = 4;

    @Override
    public String name() {
        return "contest";
    }

    @Override
    public boolean needsRealData() {
        return true;
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        Path contest = workload.data().resolveSibling("roadef");
        Map<String, Double> best = SimpleCsv.of(contest.resolve("contest-best.csv")).stream()
                .collect(Collectors.toMap(row -> row.apply("instance"), row -> Double.parseDouble(row.apply("cost"))));
        MarkdownTable table =
                new MarkdownTable("Instance", "Contest's best", "Our cost", "Ratio", "Scorer", "Seconds", "GiB");
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        DoubleSummaryStatistics clipped = new DoubleSummaryStatistics();
        DoubleSummaryStatistics memory = new DoubleSummaryStatistics();
        for (String instance :
                workload.options().instances.isEmpty() ? workload.roadefInstances() : workload.options().instances) {
            Path day = workload.roadefDay(instance, "--complete");
            LauncherRun run = LauncherRun.plan(
                    workload, day, "--max-plans", "1", "--time-limit", String.valueOf(workload.options().contestLimit));
            double cost = run.plans().get(0).cost();
            double rival = Objects.requireNonNull(best.get(instance), instance);
            ratios.accept(cost / rival);
            clipped.accept(Math.max(0, cost / rival));
            run.peakGibibytes().ifPresent(memory);
            table.row(
                    instance,
                    cents(rival),
                    cents(cost),
                    TargetTable.figure(cost / rival),
                    verdictOf(contest.resolve("score.py"), workload, instance, day, cost),
                    TargetTable.figure(run.planSeconds()),
                    TargetTable.figure(run.peakGibibytes().orElse(0)));
        }
        TargetTable targets = new TargetTable();
        targets.check("Highest ratio", TargetTable.figure(ratios.getMax()), "below 1", ratios.getMax() < 1);
        targets.atMost("Mean ratio", ratios.getAverage(), MEAN_RATIO);
        targets.atMost("Mean ratio, with each negative one as 0", clipped.getAverage(), MEAN_RATIO);
        targets.atMost("GiB", Math.max(0, memory.getMax()), MOST_GIBIBYTES);
        out.printf(
                "`plan --max-plans 1 --time-limit %s` on `import roadef --complete`, each in a new process.%n%n%s%n%n%s%n",
                workload.options().contestLimit, table, targets);
    }

    private static String verdictOf(Path scorer, Workload workload, String instance, Path day, double cost)
            throws IOException, InterruptedException {
        Path solution = workload.scratch("solution");
        workload.launch(List.of(
                "export",
                "roadef",
                day.toString(),
                "--run",
                LauncherRun.resultsOf(workload).toString(),
                "--out",
                solution.toString(),
                "--force"));
        Process process = new ProcessBuilder(
                        "python3",
                        "-B",
                        scorer.toString(),
                        workload.data().resolve("roadef").resolve(instance).toString(),
                        solution.toString())
                .redirectErrorStream(true)
                .start();
        List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
        if (process.waitFor() != 0) {
            return "infeasible";
        }
        boolean agrees = lines.stream()
                .anyMatch(line ->
                        line.startsWith("total") && line.endsWith(" " + String.format(Locale.ROOT, "%.2f", cost)));
        return agrees ? "agrees" : "differs";
    }

    private static String cents(double amount) {
        return String.format(Locale.ROOT, "%,.2f", amount);
    }
}
