package io.tailswap.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** How soon a warm console answers, against a cold recovery, and whether its memory grows. */
final class ConsoleSpeed implements Benchmark {
    private static final int REPLANS = 200;
    private static final int WARM_UP = 5;
    private static final int REPLANS_A_HEAP_CHECK = 50;
    private static final Duration REPAIR = Duration.ofHours(3);
    private static final int POLL_MILLISECONDS = 10;
    private static final int DRAGGED_MINUTES = 20;
    private static final double PLAN_SHARE = 20;
    private static final double PRICE_SHARE = 100;
    private static final double MOST_GROWTH = 1.1;

    @Override
    public String name() {
        return "console";
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        Schedule day = new Schedule(ScenarioReader.read(workload.largeDay()).scenario());
        double cold = LauncherRun.of(workload, "recover", workload.largeDay()).seconds();
        double[] plans = new double[REPLANS];
        double[] prices = new double[REPLANS];
        List<Double> heaps = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(1);
        try (WarmConsole console = new WarmConsole(workload, workload.largeDay())) {
            for (int replan = -WARM_UP; replan < REPLANS; replan++) {
                plans[Math.max(0, replan)] = secondsToLegalPlan(console, anyFlight(day, random));
                prices[Math.max(0, replan)] = secondsToPrice(
                        console, anyFlight(day, random), anyFlight(day, random).aircraft());
                console.change("events", Map.of("type", "undo"));
                if ((replan + 1) % REPLANS_A_HEAP_CHECK == 0) {
                    heaps.add(console.liveHeap());
                }
            }
        }
        TargetTable table = new TargetTable();
        table.note("Seconds for a cold `recover`", cold);
        table.note(
                "Seconds to the first legal plan",
                MarkdownTable.spread(
                        DoubleStream.of(plans).filter(Double::isFinite).toArray()));
        table.note(
                "Searches that ended with none",
                String.valueOf(DoubleStream.of(plans).filter(Double::isInfinite).count()));
        table.atLeast("`recover` over its median", cold / Sample.of(plans).quantile(0.5), PLAN_SHARE);
        table.note(
                "Replans within that target",
                DoubleStream.of(plans)
                                .filter(seconds -> seconds * PLAN_SHARE <= cold)
                                .count() + " of " + REPLANS);
        table.note(
                "Milliseconds to price a move",
                MarkdownTable.spread(
                        DoubleStream.of(prices).map(seconds -> 1000 * seconds).toArray()));
        table.atLeast("`recover` over its median", cold / Sample.of(prices).quantile(0.5), PRICE_SHARE);
        table.note(
                "MiB in use, every " + REPLANS_A_HEAP_CHECK + " replans",
                heaps.stream().map(TargetTable::figure).collect(Collectors.joining(", ")));
        table.atMost("The last over the first", heaps.get(heaps.size() - 1) / heaps.get(0), MOST_GROWTH);
        out.printf(
                "%s replans of %s, after %s of warm-up. Times are medians, with their range.%n%n%s%n",
                REPLANS, day.scenario().name(), WARM_UP, table);
    }

    private static Flight anyFlight(Schedule day, SplittableRandom random) {
        return day.openFlights().get(random.nextInt(day.openFlights().size()));
    }

    /** From the report that a flight's aircraft is grounded. It is infinite if the search ends without a legal plan. */
    private static double secondsToLegalPlan(WarmConsole console, Flight flight)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        console.change(
                "events",
                Map.of(
                        "type",
                        "ground",
                        "aircraft",
                        flight.aircraft(),
                        "from",
                        flight.departure().toString(),
                        "ready",
                        flight.departure().plus(REPAIR).toString()));
        JsonNode search = console.change("search", Map.of()).path("search");
        while (search.path("running").asBoolean() && !hasLegalPlan(search)) {
            Thread.sleep(POLL_MILLISECONDS);
            search = console.get("state").path("search");
        }
        double seconds = hasLegalPlan(search) ? (System.nanoTime() - start) / 1e9 : Double.POSITIVE_INFINITY;
        // The next replan follows at once, as if news had come, so the search may still be winding down.
        console.post("stop", Map.of());
        return seconds;
    }

    private static boolean hasLegalPlan(JsonNode search) {
        return search.path("plans").findValues("breaks").stream().anyMatch(JsonNode::isEmpty);
    }

    private static double secondsToPrice(WarmConsole console, Flight flight, String aircraft)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        console.post("price", Map.of("flight", flight.name(), "aircraft", aircraft, "delay", DRAGGED_MINUTES));
        return (System.nanoTime() - start) / 1e9;
    }
}
