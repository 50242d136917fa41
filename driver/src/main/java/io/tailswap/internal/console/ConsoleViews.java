package io.tailswap.internal.console;

import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Staffing;
import io.tailswap.internal.recovery.report.ChartData;
import io.tailswap.internal.recovery.run.PlanResult;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the API answers. Each record is written as JSON, and the manual describes its keys. */
final class ConsoleViews {
    private static final int FORMAT = 1;

    /** A flight is at risk if it is expected to leave this many minutes after its issued time. */
    private static final int RISKY_DELAY = 15;

    private static final int MOST_BREACHES = 50;

    record State(
            int format,
            int version,
            String scenario,
            Instant now,
            String clock,
            String zone,
            List<EventRow> events,
            @Nullable Integer adoption,
            List<String> warnings,
            @Nullable SearchRow search) {}

    record EventRow(int number, String text) {}

    record SearchRow(
            int number,
            boolean running,
            String phase,
            List<PlanRow> plans,
            @Nullable String recommended,
            List<String> notes) {}

    /** @param days on which the mean was simulated */
    record PlanRow(
            String id,
            String name,
            long cost,
            long mean,
            long q95,
            int days,
            int changes,
            int exchanges,
            int cancellations,
            int delay,
            List<String> breaks) {}

    record DaySheet(
            int version,
            ChartData day,
            List<String> airports,
            List<String> crews,
            PlanSheet inForce,
            List<Risk> atRisk) {}

    record Risk(String flight, String reason) {}

    /** @param breaches the first few */
    record PlanSheet(PlanRow plan, List<BreachRow> breaches, ChartData chart) {}

    record BreachRow(String rule, @Nullable String flight, String message) {}

    /**
     * What a move does to a plan.
     *
     * @param breaches those that it adds
     * @param extraMean null if the plan cannot be flown then
     */
    record Price(
            List<BreachRow> breaches,
            long extraCost,
            @Nullable Long extraMean,
            int flightsChanged) {}

    private ConsoleViews() {}

    static State state(LiveDay day, PlanSearch.@Nullable Status search) {
        Scenario scenario = day.schedule().scenario();
        Instant now = scenario.window().from();
        return new State(
                FORMAT,
                day.version(),
                scenario.name(),
                now,
                day.clock(now),
                ChartData.zoneOf(day.schedule()).getId(),
                day.standing().entrySet().stream()
                        .map(event ->
                                new EventRow(event.getKey(), event.getValue().describe(day::clock)))
                        .toList(),
                day.lastAdoption().orElse(null),
                day.warnings(),
                search == null
                        ? null
                        : new SearchRow(
                                search.number(),
                                search.running(),
                                search.phase(),
                                search.plans().entrySet().stream()
                                        .map(plan -> rowOf(plan.getKey(), plan.getValue(), day.schedule()))
                                        .toList(),
                                search.recommended(),
                                search.notes()));
    }

    static DaySheet day(LiveDay day) {
        Scenario scenario = day.schedule().scenario();
        return new DaySheet(
                day.version(),
                ChartData.ofDay(day.schedule()),
                scenario.airports().stream().map(Airport::code).toList(),
                scenario.crews().members().stream().map(Crew::name).toList(),
                sheetOf(Console.IN_FORCE, day.inForce(), day.schedule()),
                risksOf(day));
    }

    static PlanSheet sheetOf(String id, PlanResult plan, Schedule schedule) {
        return new PlanSheet(
                rowOf(id, plan, schedule), rowsOf(plan.violations().stream()), ChartData.ofPlan(schedule, plan));
    }

    /** Both plans must have been simulated on the same days. */
    static Price priceOf(PlanResult before, PlanResult after, Schedule schedule) {
        Set<String> known = before.violations().stream().map(Violation::message).collect(Collectors.toSet());
        boolean connects = after.violations().stream().noneMatch(breach -> breach.rule() == Rule.CONNECTION);
        return new Price(
                rowsOf(after.violations().stream().filter(breach -> !known.contains(breach.message()))),
                Math.round(after.figures().cost() - before.figures().cost()),
                connects
                        ? Long.valueOf(Math.round(after.simulated().costs().mean()
                                - before.simulated().costs().mean()))
                        : null,
                (int) schedule.openFlights().stream()
                        .filter(flight -> !after.plan()
                                .assignmentOf(flight)
                                .equals(before.plan().assignmentOf(flight)))
                        .count());
    }

    private static PlanRow rowOf(String id, PlanResult plan, Schedule schedule) {
        Sample costs = plan.simulated().costs();
        PlanFigures figures = plan.figures();
        Map<String, Staffing> crews = plan.plan().staffing(schedule);
        long changed = plan.plan().flights(schedule).stream()
                .filter(flight -> flight.isFerry()
                        || !plan.plan().assignmentOf(flight).equals(Assignment.asScheduled(flight))
                        || !crews.getOrDefault(flight.name(), flight.staffing()).equals(flight.staffing()))
                .count();
        return new PlanRow(
                id,
                plan.name(),
                Math.round(figures.cost()),
                Math.round(costs.mean()),
                Math.round(costs.quantile(0.95)),
                costs.size(),
                (int) changed,
                figures.exchanges(),
                (int) plan.plan().cancellations().stream()
                        .filter(flight -> !flight.isCancelledInForce())
                        .count(),
                figures.delay(),
                Violation.rulesOf(plan.violations()).stream().map(Rule::label).toList());
    }

    private static List<BreachRow> rowsOf(Stream<Violation> breaches) {
        return breaches.limit(MOST_BREACHES)
                .map(breach -> new BreachRow(breach.rule().label(), breach.flight(), breach.message()))
                .toList();
    }

    /** In order of scheduled departure. */
    private static List<Risk> risksOf(LiveDay day) {
        Schedule schedule = day.schedule();
        PlanResult inForce = day.inForce();
        Map<String, String> breaches = new HashMap<>();
        inForce.violations().forEach(breach -> breaches.putIfAbsent(breach.flight(), breach.message()));
        List<Risk> risks = new ArrayList<>();
        for (Flight flight : schedule.openFlights()) {
            long late = Math.round(inForce.simulated().flights().meanDepartureDelay(schedule.indexOf(flight)))
                    - flight.issuedDelay();
            if (breaches.containsKey(flight.name())) {
                risks.add(new Risk(flight.name(), breaches.get(flight.name())));
            } else if (inForce.plan().assignmentOf(flight).cancelled() && !schedule.isGivenCancelled(flight)) {
                risks.add(new Risk(flight.name(), flight.name() + " has no aircraft at " + flight.origin()));
            } else if (late >= RISKY_DELAY) {
                risks.add(new Risk(
                        flight.name(),
                        "%s is expected to leave %s minutes after its time".formatted(flight.name(), late)));
            }
        }
        return risks;
    }
}
