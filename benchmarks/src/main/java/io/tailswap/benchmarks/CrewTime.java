package io.tailswap.benchmarks;

import io.tailswap.internal.data.generation.CrewGenerator;
import io.tailswap.internal.data.generation.ItineraryGenerator;
import io.tailswap.internal.data.scenarios.DutyLimitsTable;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.data.scenarios.ScenarioWriter;
import io.tailswap.internal.data.scenarios.TariffTable;
import io.tailswap.internal.model.scenario.Bookings;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;

/** The time of a whole recovery with made-up crews and itineraries, against the same day without them. */
final class CrewTime implements Benchmark {
    private static final double TARGET = 3;

    @Override
    public String name() {
        return "crew-time";
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        Scenario plain = ScenarioReader.read(workload.largeDay()).scenario();
        Path whole = workload.scratch("crews").resolve("whole");
        ScenarioWriter.write(
                CrewGenerator.addTo(
                        ItineraryGenerator.addTo(plain, TariffTable.shipped(Bookings.NONE.tariffName()), 1),
                        DutyLimitsTable.termsOf(plain),
                        1),
                whole);
        LauncherRun without = LauncherRun.of(workload, "recover", workload.largeDay());
        LauncherRun with = LauncherRun.of(workload, "recover", whole);
        String recommended = LauncherRun.recommendedIn(workload);
        boolean legal = SimpleCsv.of(LauncherRun.resultsOf(workload).resolve("summary.csv")).stream()
                .anyMatch(row -> row.apply("plan").equals(recommended)
                        && row.apply("waived").isEmpty()
                        && row.apply("illegal_duties").equals("0"));
        TargetTable table = new TargetTable();
        table.note("Seconds without and with", without.seconds(), with.seconds());
        table.atMost("Their ratio", with.seconds() / without.seconds(), TARGET);
        table.check("The recommendation keeps every rule", legal ? "yes" : "no", "yes", legal);
        out.printf("`recover` on %s, each in a new process.%n%n%s%n", plain.name(), table);
    }
}
