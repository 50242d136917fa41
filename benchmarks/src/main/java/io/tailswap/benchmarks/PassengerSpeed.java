package io.tailswap.benchmarks;

import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Bookings;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.planner.Planner;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.recovery.solvers.Solvers;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;

/** A replication of the ROADEF instance A01 with its itineraries and without, on one thread. */
final class PassengerSpeed implements Benchmark {

    private static final int REPLICATIONS = 200;
    private static final double MOST_RATIO = 3;
    private static final Duration PLANNING = Duration.ofSeconds(10);

    @Override
    public String name() {
        return "passenger-speed";
    }

    @Override
    public boolean needsRealData() {
        return true;
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        Scenario whole =
                ScenarioReader.read(workload.roadefDay("A01", "--complete")).scenario();
        Schedule with = new Schedule(whole);
        Schedule without =
                new Schedule(whole.toBuilder().bookings(Bookings.NONE).build());
        Plan found = new Planner(with, PlannerSettings.DEFAULTS.withLimits(PLANNING, 1), Solvers::choose)
                .run(plan -> {})
                .plans()
                .get(0)
                .plan();
        MarkdownTable table = new MarkdownTable("Plan", "Without", "With", "Ratio", "Target", "Result");
        for (NamedPlan plan : List.of(Baseline.NO_ACTION.on(with), new NamedPlan("1", found))) {
            InterleavedTimings times =
                    InterleavedTimings.time(onFreshDays(without, plan.plan()), onFreshDays(with, plan.plan()));
            double[] ratios = times.speedUps(0, 1);
            table.row(
                    plan.name(),
                    times.time(0, 1e3 * REPLICATIONS),
                    times.time(1, 1e3 * REPLICATIONS),
                    MarkdownTable.spread(ratios),
                    "at most " + TargetTable.figure(MOST_RATIO),
                    TargetTable.verdict(Sample.of(ratios).quantile(0.5) <= MOST_RATIO));
        }
        out.printf(
                "Microseconds for one replication of A01 without its itineraries and with them, in batches of %s on one thread. %s%n%n%s%n",
                REPLICATIONS, InterleavedTimings.METHOD, table);
    }

    private static Runnable onFreshDays(Schedule schedule, Plan plan) {
        return SimulatorSpeed.onFreshDays(
                DaySimulation.tuned(schedule, Detail.COST), List.of(SimulatedPlan.of(schedule, plan)), REPLICATIONS);
    }
}
