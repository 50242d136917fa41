package io.tailswap.benchmarks;

import io.tailswap.internal.data.scenarios.DutyLimitsTable;
import io.tailswap.internal.data.scenarios.ScenarioWriter;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Crews;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.planner.FrontierPlan;
import io.tailswap.internal.planner.Planner;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.planner.SolverSource;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How often a plan that is made without crews is illegal on real pairings, and what a legal one costs. */
final class CrewLegality implements Benchmark {
    private static final List<String> INSTANCES = List.of("instance2", "instance4", "instance6");
    private static final List<Integer> DATES = List.of(6, 11, 16, 21, 26);
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    // In minutes from the window's start, which is 04:00 on the local clock.
    private static final int GROUNDED_UNTIL = 9 * 60;
    private static final int CLOSED_FROM = 8 * 60;
    private static final int CLOSED_TO = 10 * 60;

    /** @param added the crew breaches that its plans with crews add, all together */
    private record Outcome(
            boolean blindIsIllegal,
            double blindCost,
            double cost,
            int plans,
            long added,
            boolean blindBreaksOthers,
            boolean breaksOthers) {}

    @Override
    public String name() {
        return "crews";
    }

    @Override
    public boolean needsRealData() {
        return true;
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException {
        MarkdownTable table = new MarkdownTable(
                "Instance and disruption",
                "Illegal without crews",
                "Mean cost without",
                "Mean cost with",
                "More, %",
                "Plans with crews",
                "Crew breaches added",
                "Days that break an aircraft's rule, without and with");
        for (String instance : INSTANCES) {
            PairingMonth month =
                    new PairingMonth(workload.data().resolve("crew").resolve(instance));
            List<Outcome> groundings = new ArrayList<>();
            List<Outcome> closures = new ArrayList<>();
            for (int date : DATES) {
                Path folder = workload.scratch("crews").resolve(instance + "-" + date);
                Schedule day = new Schedule(month.day(date, folder));
                groundings.add(outcomeOf(day, groundingOf(day), folder.resolve("grounding")));
                closures.add(outcomeOf(day, closureOf(day), folder.resolve("closure")));
            }
            addRow(table, instance + ", grounding", groundings);
            addRow(table, instance + ", closure", closures);
        }
        out.printf(
                "The cheapest plan within %s s, on %s days of each instance.%n%n%s%n%n",
                TIME_LIMIT.toSeconds(), DATES.size(), table);
        out.printf(
                "Cells of the shipped tables that differ from the reference: %s (faa) and %s (easa).%n",
                differingCells(workload, "faa", "faa-table-b.csv"),
                differingCells(workload, "easa", "easa-table-2.csv"));
    }

    /** Of the aircraft with the most flights. */
    private static Disruption groundingOf(Schedule day) {
        Rotation busiest = Collections.max(
                day.rotations(),
                Comparator.comparingInt(rotation -> rotation.open().size()));
        Period window = day.scenario().window();
        return Groundings.until(
                busiest.aircraft().name(),
                window.from(),
                window.at(GROUNDED_UNTIL),
                day.scenario().recovery().minTurn());
    }

    /** Of the airport with the most departures. */
    private static Disruption closureOf(Schedule day) {
        Map<String, Long> departures = day.openFlights().stream()
                .collect(Collectors.groupingBy(Flight::origin, TreeMap::new, Collectors.counting()));
        Period window = day.scenario().window();
        return new Disruption.Closure(
                Collections.max(departures.entrySet(), Map.Entry.comparingByValue())
                        .getKey(),
                new Period(window.at(CLOSED_FROM), window.at(CLOSED_TO)));
    }

    private static Outcome outcomeOf(Schedule day, Disruption disruption, Path folder) {
        RecoveryRules usual = day.scenario().recovery();
        // Annealing always allows for taxiing next to a closure, so the plan without crews must too.
        Scenario scenario = day.scenario().toBuilder()
                .disruptions(List.of(disruption))
                .recovery(new RecoveryRules(
                        usual.delayStep(), usual.maxDelay(), usual.minTurn(), usual.maxExchanges(), true))
                .build();
        ScenarioWriter.write(scenario, folder);
        Schedule schedule = new Schedule(scenario);
        FrontierPlan blind = plansOf(
                        new Schedule(scenario.toBuilder().crews(Crews.NONE).build()), 1)
                .get(0);
        List<FrontierPlan> plans = plansOf(schedule, 3);
        List<Violation> broken = plans.stream()
                .flatMap(plan -> FeasibilityCheck.violations(schedule, plan.plan()).stream())
                .toList();
        long added = broken.stream().filter(Violation::concernsCrew).count();
        return new Outcome(
                Violation.dutiesIn(FeasibilityCheck.violations(schedule, blind.plan())) > 0,
                blind.figures().cost(),
                plans.get(0).figures().cost(),
                plans.size(),
                added,
                !blind.broken().isEmpty(),
                broken.size() > added);
    }

    private static List<FrontierPlan> plansOf(Schedule schedule, int most) {
        return new Planner(schedule, PlannerSettings.DEFAULTS.withLimits(TIME_LIMIT, most), SolverSource.BUILT_IN)
                .runOnEveryCore(found -> {})
                .plans();
    }

    private static void addRow(MarkdownTable table, String name, List<Outcome> days) {
        double without = days.stream().mapToDouble(Outcome::blindCost).average().orElseThrow();
        double with = days.stream().mapToDouble(Outcome::cost).average().orElseThrow();
        table.row(
                name,
                days.stream().filter(Outcome::blindIsIllegal).count() + " of " + days.size(),
                String.format(Locale.ROOT, "%,.0f", without),
                String.format(Locale.ROOT, "%,.0f", with),
                String.format(Locale.ROOT, "%.1f", 100 * (with / without - 1)),
                String.valueOf(days.stream().mapToInt(Outcome::plans).sum()),
                String.valueOf(days.stream().mapToLong(Outcome::added).sum()),
                days.stream().filter(Outcome::blindBreaksOthers).count() + " and "
                        + days.stream().filter(Outcome::breaksOthers).count());
    }

    /** As "0 of 70". A cell differs if it does at any minute of its band. */
    private static String differingCells(Workload workload, String rules, String reference) throws IOException {
        Crews shipped = Crews.NONE.withRules(rules, DutyLimitsTable.shipped(rules));
        List<String> lines =
                Files.readAllLines(workload.data().resolve("duty-limits").resolve(reference));
        int cells = 0;
        int differing = 0;
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.split(",", -1);
            LocalTime end = LocalTime.parse(row[1]).plusMinutes(1);
            for (int column = 2; column < row.length; column++) {
                int flights = column - 1;
                int period = Integer.parseInt(row[column]);
                cells++;
                differing +=
                        Stream.iterate(LocalTime.parse(row[0]), time -> !time.equals(end), time -> time.plusMinutes(1))
                                        .allMatch(time -> shipped.limitAt(time).period(flights) == period)
                                ? 0
                                : 1;
            }
        }
        return differing + " of " + cells;
    }
}
