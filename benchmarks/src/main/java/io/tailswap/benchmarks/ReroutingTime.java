package io.tailswap.benchmarks;

import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.model.rules.Schedule;
import java.io.PrintStream;
import java.util.Map;
import java.util.Objects;

/** The time of rerouting, against that of the STRONG searches of mainline-125. */
final class ReroutingTime implements Benchmark {
    private static final int REPLICATIONS = 20;
    private static final double LARGE_DAY_FACTOR = 6;

    @Override
    public String name() {
        return "rerouting-time";
    }

    @Override
    public boolean needsRealData() {
        return true;
    }

    @Override
    public void run(Workload workload, PrintStream out) {
        long budget = Searches.named(Searches.DEFAULT, Map.of()).defaultBudget();
        Map<Phase, Double> mainline = secondsOn(workload, "mainline-125", budget);
        Map<Phase, Double> network = secondsOn(workload, "network-496", 0);
        double searches = Objects.requireNonNull(mainline.get(Phase.IMPROVE));
        TargetTable targets = new TargetTable();
        targets.note("STRONG searches of mainline-125, seconds", searches);
        targets.atMost(
                "Rerouting mainline-125, as a multiple of that",
                Objects.requireNonNull(mainline.get(Phase.REROUTE)) / searches,
                1);
        targets.atMost(
                "Rerouting network-496, as a multiple of that",
                Objects.requireNonNull(network.get(Phase.REROUTE)) / searches,
                LARGE_DAY_FACTOR);
        out.printf(
                "One run of each, from the plans that `recover` finds by default, on a thread for each core.%n%n%s%n",
                targets);
    }

    private static Map<Phase, Double> secondsOn(Workload workload, String day, long budget) {
        Schedule schedule = new Schedule(ScenarioReader.read(workload.day(day)).scenario());
        return InProcessRun.planThenImprove(
                        schedule, InProcessRun.options(Searches.DEFAULT, budget, Variables.DELAYED, REPLICATIONS))
                .timings()
                .seconds();
    }
}
