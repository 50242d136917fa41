package io.tailswap.benchmarks;

import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.RunResult;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What rerouting saves on the real days, against the cheapest plan with all its delays tuned. */
final class ReroutingGain implements Benchmark {
    private static final List<String> DAYS =
            List.of("islands-9", "regional-31", "hub-weather-85", "mainline-125", "network-496");
    private static final int REPLICATIONS = 2000;

    @Override
    public String name() {
        return "rerouting";
    }

    @Override
    public boolean needsRealData() {
        return true;
    }

    @Override
    public void run(Workload workload, PrintStream out) {
        MarkdownTable table =
                new MarkdownTable("Day", "Turns", "Tuned plan 1", "No more exchanges", "Recommended", "Sampled gap");
        for (String day : DAYS) {
            Scenario scenario = ScenarioReader.read(workload.day(day), List.of("costs.exchange=0"))
                    .scenario();
            addRow(table, day, "as given", scenario);
            addRow(
                    table,
                    day,
                    "all alike",
                    scenario.toBuilder()
                            .airports(scenario.airports().stream()
                                    .map(ReroutingGain::withoutRefuelling)
                                    .toList())
                            .build());
        }
        out.printf(
                "Means on %s fresh days, with exchanges in brackets, from `recover --max-plans 1 --search pathwise --variables all --set costs.exchange=0`.%n%n%s%n",
                REPLICATIONS, table);
    }

    private static void addRow(MarkdownTable table, String day, String turns, Scenario scenario) {
        long budget = Searches.named("pathwise", Map.of()).defaultBudget();
        RunResult result = InProcessRun.recover(
                        new Schedule(scenario),
                        1,
                        InProcessRun.options("pathwise", budget, Variables.ALL, REPLICATIONS))
                .result();
        PlanResult start = result.plan("1-improved");
        PlanResult within = result.plans().stream()
                .filter(plan -> plan.rerouted()
                        && plan.figures().exchanges() <= start.figures().exchanges())
                .findFirst()
                .orElseThrow();
        String gap = result.appraisal().sampledGaps().values().stream()
                .findFirst()
                .map(share -> String.format(Locale.ROOT, "%.1f%%", 100 * share))
                .orElse("none");
        table.row(
                day,
                turns,
                figures(start),
                saving(within, start),
                saving(result.recommendation().orElseThrow().plan(), start),
                gap);
    }

    private static String figures(PlanResult plan) {
        return String.format(
                Locale.ROOT,
                "%,.0f (%s)",
                plan.simulated().costs().mean(),
                plan.figures().exchanges());
    }

    private static String saving(PlanResult plan, PlanResult start) {
        return String.format(
                Locale.ROOT,
                "%s, %+.1f%%",
                figures(plan),
                100
                        * (plan.simulated().costs().mean()
                                        / start.simulated().costs().mean()
                                - 1));
    }

    private static Airport withoutRefuelling(Airport airport) {
        return new Airport(
                airport.code(),
                airport.timeZone(),
                airport.runways(),
                airport.peakRunways(),
                airport.taxiOut(),
                airport.taxiIn(),
                airport.turn(),
                airport.turn(),
                airport.traffic(),
                airport.repair(),
                airport.minTurn(),
                airport.minConnection());
    }
}
