package io.tailswap.internal.io;

import io.tailswap.internal.plan.Assignment;
import io.tailswap.internal.plan.NamedPlan;
import io.tailswap.internal.plan.Plan;
import io.tailswap.internal.plan.Rule;
import io.tailswap.internal.scenario.Aircraft;
import io.tailswap.internal.scenario.Flight;
import io.tailswap.internal.scenario.Schedule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads a plans file. It checks syntax and names, and leaves the rules to {@link FeasibilityCheck}. */
public final class PlansReader {
    private final Problems problems = new Problems();
    private final Schedule schedule;
    private final Map<String, Flight> flights;
    private final Names flightNames;
    private final Names aircraftNames;

    private PlansReader(Schedule schedule) {
        this.schedule = schedule;
        flights = schedule.scenario().flights().stream().collect(Collectors.toMap(Flight::name, flight -> flight));
        flightNames = new Names("flight", flights.keySet().stream(), true, problems);
        aircraftNames =
                new Names("aircraft", schedule.scenario().fleet().stream().map(Aircraft::name), true, problems);
    }

    /** The plans in order of first appearance, or an {@link InputException} with all that is wrong. */
    public static List<NamedPlan> read(Path file, Schedule schedule) {
        return read(file, schedule, warning -> {});
    }

    /** The same, with word of anything doubtful. */
    public static List<NamedPlan> read(Path file, Schedule schedule, Consumer<Problem> warnings) {
        PlansReader reader = new PlansReader(schedule);
        List<NamedPlan> plans = reader.plansIn(file);
        reader.problems.throwIfAnyError();
        reader.problems.warnings().forEach(warnings);
        return plans;
    }

    private List<NamedPlan> plansIn(Path file) {
        String name = file.toString();
        List<Entry> rows = TextFile.read(file, name, problems)
                .map(text -> PlansTable.TABLE.read(text, schedule.scenario().timeZone(), problems))
                .orElse(List.of());
        if (rows.isEmpty() && problems.isSound(name)) {
            problems.error(new Place(name, 1), "There are no plans.", "Add a row for each flight that a plan changes.");
        }
        Map<String, List<Entry>> byPlan = new LinkedHashMap<>();
        for (Entry row : rows) {
            flightNames.check(row, PlansTable.FLIGHT);
            aircraftNames.check(row, PlansTable.AIRCRAFT);
            if (row.isComplete()) {
                byPlan.computeIfAbsent(row.get(PlansTable.PLAN), plan -> new ArrayList<>())
                        .add(row);
            }
        }
        return byPlan.entrySet().stream()
                .map(plan -> planOf(plan.getKey(), plan.getValue()))
                .toList();
    }

    private NamedPlan planOf(String name, List<Entry> rows) {
        List<Assignment> assignments = new ArrayList<>(
                schedule.openFlights().stream().map(this::unchanged).toList());
        Set<Rule> waived = EnumSet.noneOf(Rule.class);
        for (Entry row : rows) {
            waived.addAll(PlansTable.rulesBroken(row));
            Flight flight = Objects.requireNonNull(flights.get(row.get(PlansTable.FLIGHT)));
            Assignment assignment = assignmentOf(row, flight);
            OptionalInt index = schedule.findOpen(flight.name());
            if (index.isPresent()) {
                assignments.set(index.getAsInt(), assignment);
            } else if (!assignment.equals(unchanged(flight)) && !assignment.equals(Assignment.asScheduled(flight))) {
                problems.error(
                        row.place(),
                        flight.name() + " is not wholly inside the window, so no plan can change it.",
                        "Remove the row, or widen the window.");
            }
        }
        return new NamedPlan(name, new Plan(assignments), waived);
    }

    private Assignment assignmentOf(Entry row, Flight flight) {
        if (row.get(PlansTable.CANCELLED)) {
            return Assignment.CANCELLED;
        }
        if (!row.has(PlansTable.AIRCRAFT)) {
            problems.error(
                    row.place(),
                    flight.name() + " has no aircraft, but is not cancelled.",
                    "Give an aircraft (" + flight.aircraft() + " is scheduled), or set cancelled to true.");
            return unchanged(flight);
        }
        return new Assignment(row.get(PlansTable.AIRCRAFT), row.get(PlansTable.DELAY));
    }

    private Assignment unchanged(Flight flight) {
        return schedule.isGivenCancelled(flight) ? Assignment.CANCELLED : Assignment.asScheduled(flight);
    }
}
