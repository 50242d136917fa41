package io.tailswap.benchmarks;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.data.scenarios.PlansReader;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.improvement.delays.DelaySpace;
import io.tailswap.internal.improvement.delays.TimingRule;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.io.PrintStream;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How soon {@code pathwise} over every flight reaches the cost at which {@code strong} ends. */
final class PathwiseSpeed implements Benchmark {
    private static final Search STRONG = Searches.named("strong", Map.of());
    private static final Search PATHWISE = Searches.named("pathwise", Map.of());
    private static final int SEEDS = 5;
    private static final int LEAST_BUDGET = 25;
    private static final Replications FRESH = Replications.common(RandomKey.of(0, Purpose.EVALUATION, 0), 0, 10_000);
    private static final double SPEED_UP = 10;

    private record Run(Search search, DelaySpace space, long budget) {
        Plan perform(Replicator<SimulatedPlan> simulation, long seed) {
            SearchProblem problem = new SearchProblem(space.box(), space.start(), budget, seed, 0);
            return space.planAt(
                    search.minimise(problem, space.objective(simulation)).point());
        }

        /** The mean cost of its result under each seed. */
        DoubleSummaryStatistics costs(Schedule schedule, Replicator<SimulatedPlan> simulation) {
            List<SimulatedPlan> results = IntStream.rangeClosed(1, SEEDS)
                    .mapToObj(seed -> SimulatedPlan.of(schedule, perform(simulation, seed)))
                    .toList();
            Observations costs = simulation.replicate(results, FRESH);
            return IntStream.range(0, SEEDS)
                    .mapToDouble(seed -> Sample.of(costs.objective(seed)).mean())
                    .summaryStatistics();
        }
    }

    @Override
    public String name() {
        return "pathwise";
    }

    @Override
    public boolean needsRealData() {
        return true;
    }

    @Override
    public void run(Workload workload, PrintStream out) {
        Schedule schedule =
                new Schedule(ScenarioReader.read(workload.largeDay()).scenario());
        Plan start = PlansReader.read(workload.data().resolve("reference/mainline-125.plans.csv"), schedule)
                .get(0)
                .plan();
        Run strong = new Run(
                STRONG,
                new DelaySpace(schedule, start, Variables.DELAYED::includes, TimingRule.ISSUABLE),
                STRONG.defaultBudget());
        Run full = new Run(
                PATHWISE,
                new DelaySpace(schedule, start, Variables.ALL::includes, TimingRule.ISSUABLE),
                PATHWISE.defaultBudget());
        TargetTable targets = new TargetTable();
        Run quick = leastToMatch(strong, full, schedule, targets);
        for (String master : List.of("none", "local[*]")) {
            try (Cluster cluster = Cluster.start(new Master(master))) {
                Replicator<SimulatedPlan> simulation = cluster.replicator(DaySimulation.tuned(schedule, Detail.COST));
                InterleavedTimings times = InterleavedTimings.time(
                        () -> strong.perform(simulation, 1),
                        () -> quick.perform(simulation, 1),
                        () -> full.perform(simulation, 1));
                targets.atLeast(
                        "`--master " + master + "`: speed-up to that cost", median(times.speedUps(1, 0)), SPEED_UP);
                targets.note("`--master " + master + "`: speed-up at the default budget", median(times.speedUps(2, 0)));
            }
        }
        out.printf(
                "The cheapest plan of mainline-125. Costs are over %s seeds, each judged on the same %s fresh days. The budget of `pathwise --variables all` doubles from %s until its worst seed beats the best of `strong`. Times are of the search alone. %s%n%n%s%n",
                SEEDS, FRESH.count(), LEAST_BUDGET, InterleavedTimings.METHOD, targets);
    }

    private static Run leastToMatch(Run strong, Run full, Schedule schedule, TargetTable targets) {
        try (Cluster cluster = Cluster.start(new Master("none"))) {
            Replicator<SimulatedPlan> simulation = cluster.replicator(DaySimulation.tuned(schedule, Detail.COST));
            double target = strong.costs(schedule, simulation).getMin();
            targets.note("`strong` at its default budget, least cost", target);
            targets.atMost(
                    "`pathwise` at its default budget, greatest cost",
                    full.costs(schedule, simulation).getMax(),
                    target);
            for (long budget = LEAST_BUDGET; budget < full.budget; budget *= 2) {
                Run trial = new Run(PATHWISE, full.space, budget);
                double cost = trial.costs(schedule, simulation).getMax();
                if (cost <= target) {
                    targets.note("`pathwise --budget " + budget + "`, greatest cost", cost);
                    return trial;
                }
            }
            return full;
        }
    }

    private static double median(double[] values) {
        return Sample.of(values).quantile(0.5);
    }
}
