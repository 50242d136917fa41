package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.rules.ReopenedFlight;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Staffing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a plans file. It checks syntax and names, and leaves the rules to {@link FeasibilityCheck}. */
public final class PlansReader {
    private final Problems problems = new Problems();
    private final Schedule schedule;
    private final Map<String, Flight> flights;
    private final KnownNames flightNames;
    private final KnownNames aircraftNames;
    private final KnownNames crewNames;
    private final List<Assignment> asScheduled;
    private final Map<String, Draft> drafts = new LinkedHashMap<>();

    /**
     * A plans file as read.
     *
     * @param plans in order of first appearance
     * @param checksum the SHA-256 of the file
     */
    public record Loaded(List<NamedPlan> plans, List<Problem> warnings, String checksum) {}

    private record Draft(
            List<Assignment> assignments, List<Leg> ferries, Set<Rule> waived, Map<String, Staffing> staffing) {}

    private PlansReader(Schedule schedule) {
        this.schedule = schedule;
        flights = schedule.scenario().flights().stream().collect(Collectors.toMap(Flight::name, flight -> flight));
        flightNames = new KnownNames("flight", flights.keySet().stream(), true, problems);
        aircraftNames =
                new KnownNames("aircraft", schedule.scenario().fleet().stream().map(Aircraft::name), true, problems);
        crewNames = new KnownNames(
                "crew",
                schedule.scenario().crews().members().stream().map(Crew::name),
                true,
                CrewsTable.TABLE.file(),
                problems);
        // A reopened flight may have no aircraft. A file that was written without it must still connect.
        Plan noAction = Plan.noAction(schedule);
        Set<Flight> reopened =
                schedule.reopenedFlights().stream().map(ReopenedFlight::flight).collect(Collectors.toSet());
        asScheduled = schedule.openFlights().stream()
                .map(flight -> reopened.contains(flight) ? noAction.assignmentOf(flight) : unchanged(flight))
                .toList();
    }

    /** The plans in order of first appearance, or an {@link InputException} with all that is wrong. */
    public static List<NamedPlan> read(Path file, Schedule schedule) {
        return load(file, schedule, Conventions.in(schedule.scenario().timeZone()))
                .plans();
    }

    /** The same under the scenario's {@code input} settings, with word of anything doubtful. */
    public static Loaded load(Path file, Schedule schedule, Conventions conventions) {
        PlansReader reader = new PlansReader(schedule);
        return reader.plansIn(
                file.toString(),
                InputFile.at(file, file.toString(), InputLimit.FILE_BYTES, reader.problems),
                conventions);
    }

    /**
     * The one plan of a text that was written for this very day, with its rebookings.
     *
     * @throws InputException if it was not
     */
    public static NamedPlan read(Updates.Base texts, Schedule schedule, Conventions conventions) {
        Loaded loaded = load(texts.plans().open(), schedule, conventions);
        GivenFile rebookings = texts.rebookings();
        return (rebookings == null ? loaded : RebookingsTable.addTo(loaded, rebookings, schedule, conventions))
                .plans()
                .get(0);
    }

    static Loaded load(InputFile file, Schedule schedule, Conventions conventions) {
        return new PlansReader(schedule).plansIn(file.name(), Optional.of(file), conventions);
    }

    private Loaded plansIn(String name, Optional<InputFile> file, Conventions conventions) {
        FerryRows ferries = new FerryRows(schedule, Notation.of(conventions), problems);
        file.ifPresent(source ->
                PlansTable.TABLE.forEach(source, conventions, problems, this::checkNames, row -> add(row, ferries)));
        if (drafts.isEmpty() && problems.hasNoErrors(name)) {
            problems.error(new Place(name, 1), "There are no plans.", "Add a row for each flight that a plan changes.");
        }
        problems.throwIfAnyError();
        List<NamedPlan> plans = new ArrayList<>();
        drafts.forEach((plan, draft) -> plans.add(new NamedPlan(
                plan,
                Plan.of(schedule, flight -> draft.assignments().get(schedule.indexOf(flight)), draft.ferries())
                        .withStaffing(
                                schedule, flight -> draft.staffing().getOrDefault(flight.name(), flight.staffing())),
                draft.waived())));
        return new Loaded(
                List.copyOf(plans), problems.warnings(), file.orElseThrow().checksum());
    }

    private void checkNames(Entry row) {
        if (!row.get(PlansTable.FERRY)) {
            flightNames.check(row, PlansTable.FLIGHT);
        }
        aircraftNames.check(row, PlansTable.AIRCRAFT);
    }

    private void add(Entry row, FerryRows ferries) {
        if (!row.isComplete()) {
            return;
        }
        Draft draft = drafts.computeIfAbsent(
                row.get(PlansTable.PLAN),
                plan -> new Draft(
                        new ArrayList<>(asScheduled), new ArrayList<>(), EnumSet.noneOf(Rule.class), new HashMap<>()));
        if (drafts.size() > InputLimit.PLANS.most()) {
            problems.error(row.place(), InputLimit.PLANS.fault(), "Give all the rows of a plan one name.");
            problems.throwIfAnyError();
        }
        draft.waived().addAll(PlansTable.rulesBroken(row));
        Flight flight = flights.get(row.get(PlansTable.FLIGHT));
        if (schedule.scenario().hasCrews() && (row.has(PlansTable.CREW) || row.has(PlansTable.DEADHEADS))) {
            staff(draft, row, flight);
        }
        if (flight != null && row.get(PlansTable.FERRY) && !flight.isAddedInForce()) {
            problems.error(
                    row.place(),
                    flight.name() + " is a scheduled flight, and no ferry.",
                    "Give the ferry another name.");
        } else if (flight != null) {
            assign(draft, row, flight);
        } else if (!row.get(PlansTable.CANCELLED)) {
            ferries.read(row).ifPresent(draft.ferries()::add);
        }
    }

    /** @param flight null for a ferry */
    private void staff(Draft draft, Entry row, @Nullable Flight flight) {
        crewNames.check(row, PlansTable.CREW);
        Staffing scheduled = flight == null ? Staffing.NONE : flight.staffing();
        Staffing staffing = CrewsReader.staffingOf(
                row.find(PlansTable.CREW).orElse(scheduled.crew()),
                row.find(PlansTable.DEADHEADS)
                        .map(text -> crewNames.listedIn(text, row.place()))
                        .orElse(List.of()),
                crewNames,
                row.place(),
                problems);
        if (flight != null
                && schedule.findOpen(flight.name()).isEmpty()
                && !staffing.crew().equals(scheduled.crew())) {
            problems.error(
                    row.place(),
                    flight.name() + " is not wholly inside the window, so no plan can change its crew.",
                    "Remove the row, or widen the window.");
        }
        draft.staffing().put(row.get(PlansTable.FLIGHT), staffing);
    }

    private void assign(Draft draft, Entry row, Flight flight) {
        Assignment assignment = assignmentOf(row, flight);
        OptionalInt index = schedule.findOpen(flight.name());
        if (index.isPresent()) {
            draft.assignments().set(index.getAsInt(), assignment);
        } else if (!assignment.equals(unchanged(flight)) && !assignment.equals(Assignment.asScheduled(flight))) {
            problems.error(
                    row.place(),
                    flight.name() + " is not wholly inside the window, so no plan can change it.",
                    "Remove the row, or widen the window. If this plan is being flown, give it as --base.");
        }
    }

    private Assignment assignmentOf(Entry row, Flight flight) {
        if (row.get(PlansTable.CANCELLED)) {
            return Assignment.CANCELLED;
        }
        if (!row.has(PlansTable.AIRCRAFT)) {
            problems.error(
                    row.place(),
                    flight.name() + " has no aircraft, but is not cancelled.",
                    "Give an aircraft%s, or set cancelled to true."
                            .formatted(flight.hasAircraft() ? " (" + flight.aircraft() + " is scheduled)" : ""));
            return unchanged(flight);
        }
        return new Assignment(row.get(PlansTable.AIRCRAFT), row.get(PlansTable.DELAY));
    }

    private Assignment unchanged(Flight flight) {
        return schedule.isGivenCancelled(flight) ? Assignment.CANCELLED : Assignment.asScheduled(flight);
    }
}
