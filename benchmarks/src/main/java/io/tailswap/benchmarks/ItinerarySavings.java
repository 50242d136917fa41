package io.tailswap.benchmarks;

import io.tailswap.internal.data.generation.ItineraryGenerator;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.data.scenarios.ScenarioWriter;
import io.tailswap.internal.data.scenarios.TariffTable;
import io.tailswap.internal.model.scenario.Bookings;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** What planning with itineraries saves over planning without them, when both plans are judged with them. */
final class ItinerarySavings implements Benchmark {

    @Override
    public String name() {
        return "itineraries";
    }

    @Override
    public boolean needsRealData() {
        return true;
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        MarkdownTable table = new MarkdownTable("Day", "Measure", "Planned without", "Planned with", "Saving, %");
        for (String name : List.of("hub-closure-85", "mainline-125")) {
            Path plain = workload.day(name);
            Path booked = workload.scratch("itineraries").resolve(name);
            ScenarioWriter.write(
                    ItineraryGenerator.addTo(
                            ScenarioReader.read(plain).scenario(), TariffTable.shipped(Bookings.NONE.tariffName()), 1),
                    booked);
            Path results = LauncherRun.resultsOf(workload);
            LauncherRun.of(workload, "recover", plain, "--max-plans", "1");
            String blind = LauncherRun.recommendedIn(workload);
            Path plans = Files.copy(
                    results.resolve("plans.csv"),
                    booked.resolveSibling("plans.csv"),
                    StandardCopyOption.REPLACE_EXISTING);
            LauncherRun.of(workload, "evaluate", booked, "--plans", plans.toString());
            List<Function<String, String>> without = SimpleCsv.of(results.resolve("summary.csv"));
            LauncherRun.of(workload, "recover", booked, "--max-plans", "1");
            List<Function<String, String>> with = SimpleCsv.of(results.resolve("summary.csv"));
            String aware = LauncherRun.recommendedIn(workload);
            compare(table, name, "`cost` of plan 1", figure(without, "1", "cost"), figure(with, "1", "cost"));
            compare(table, name, "Recommended `mean`", figure(without, blind, "mean"), figure(with, aware, "mean"));
            compare(
                    table,
                    name,
                    "Its misconnected passengers",
                    figure(without, blind, "mean_misconnected"),
                    figure(with, aware, "mean_misconnected"));
        }
        out.printf(
                "`recover --max-plans 1` without and with made-up itineraries, under `eu261`. All plans meet the same 1,000 days, with the itineraries.%n%n%s%n",
                table);
    }

    private static void compare(MarkdownTable table, String day, String measure, double without, double with) {
        table.row(
                day,
                measure,
                String.format(Locale.ROOT, "%,.0f", without),
                String.format(Locale.ROOT, "%,.0f", with),
                String.format(Locale.ROOT, "%.1f", 100 * (1 - with / without)));
    }

    private static double figure(List<Function<String, String>> summary, String plan, String column) {
        return Double.parseDouble(summary.stream()
                .filter(row -> row.apply("plan").equals(plan))
                .findFirst()
                .orElseThrow()
                .apply(column));
    }
}
