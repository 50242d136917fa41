package io.tailswap.internal.recovery.report;

import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Handovers;
import io.tailswap.internal.model.plan.KnockOnDelays;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.FleetFit;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.simulator.FlightOutcomes;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a plan does to one flight, where that differs from the schedule, or from the plan in force.
 *
 * @param scheduled the scheduled departure, local to the origin
 * @param refit empty, or what follows from its new aircraft, such as "type swap to A321"
 * @param crews null unless the plan changes who is on it
 * @param expectation null if the flight was not simulated
 */
public record Change(
        Flight flight,
        Assignment assignment,
        ZonedDateTime scheduled,
        Note note,
        String refit,
        @Nullable CrewChange crews,
        @Nullable Expectation expectation) {

    /** What else a controller should know of a change. */
    public enum Note {
        NONE,
        /** The scenario itself cancels the flight. */
        GIVEN,
        /** Its time can be met only if a repair ends before its ready time. */
        EARLY_REPAIR,
        /** It lands after the window, so its delay is an estimate and has no cost. */
        AFTER_WINDOW,
        /** The plan adds it to carry rebooked passengers. */
        EXTRA_FLIGHT
    }

    /**
     * How the flight fared on the simulated days.
     *
     * @param departure its mean departure, to the minute and local to the origin
     * @param readyChance the share of days on which it could leave at its planned time
     */
    public record Expectation(ZonedDateTime departure, double readyChance) {}

    /**
     * A plan's changes to the open flights with its ferries, and then those to the flights after the window, each in order of scheduled
     * departure. A flight that keeps its schedule is listed if that depends on an early repair.
     */
    public static List<Change> of(Schedule schedule, PlanResult result) {
        Plan plan = result.plan();
        Map<String, Integer> hopeful =
                result.isBaseline() ? Map.of() : KnockOnDelays.needingEarlyRepair(schedule, plan);
        List<Change> changes = new ArrayList<>();
        Map<String, CrewChange> crews = CrewChange.byFlight(schedule, plan);
        for (Flight flight : plan.flights(schedule).stream()
                .sorted(Comparator.comparing(Flight::departure))
                .toList()) {
            Assignment assignment = plan.assignmentOf(flight);
            Note note = noteOn(flight, schedule, plan, hopeful);
            if ((note == Note.EARLY_REPAIR && flight.terms().issued() == null)
                    || flight.isFerry()
                    || (!flight.hasAircraft() && !flight.isCancelledInForce())
                    || crews.containsKey(flight.name())
                    || !assignment.equals(Assignment.asScheduled(flight))) {
                changes.add(new Change(
                        flight,
                        assignment,
                        scheduled(schedule, flight),
                        note,
                        refitOf(schedule, flight, assignment),
                        crews.get(flight.name()),
                        assignment.cancelled() ? null : expectation(schedule, result, flight)));
            }
        }
        result.handovers().stream()
                .filter(Handovers.Handover::changesAircraft)
                .flatMap(handover -> handover.flights().stream()
                        .map(flight -> new Change(
                                flight,
                                new Assignment(
                                        handover.aircraft(),
                                        handover.delays().get(handover.flights().indexOf(flight))),
                                scheduled(schedule, flight),
                                Note.AFTER_WINDOW,
                                "",
                                null,
                                null)))
                .sorted(Comparator.comparing(change -> change.flight().departure()))
                .forEach(changes::add);
        return changes;
    }

    /** The planned departure, local to the origin. */
    public ZonedDateTime departure() {
        return scheduled.plusMinutes(assignment.delay());
    }

    /** One of {@code cancel}, {@code move}, {@code delay}, {@code move+delay}, {@code ferry}, {@code extra} and {@code crew}. Giving a flight its first aircraft is a move. */
    public String action() {
        if (assignment.cancelled()) {
            return "cancel";
        }
        if (flight.isFerry()) {
            return note == Note.EXTRA_FLIGHT ? "extra" : "ferry";
        }
        if (flight.hasAircraft() && !isMoved()) {
            return crews != null && assignment.delay() == flight.issuedDelay() ? "crew" : "delay";
        }
        return assignment.delay() == flight.issuedDelay() ? "move" : "move+delay";
    }

    /** The change in a controller's words. */
    public String instruction() {
        return "%s %s–%s: %s%s%s%s"
                .formatted(
                        flight.isFerry() && note != Note.EXTRA_FLIGHT ? "Ferry" : flight.name(),
                        flight.origin(),
                        flight.destination(),
                        whatToDo(),
                        refit.isEmpty() ? "" : "; " + refit,
                        crews == null ? "" : "; " + crews.instruction(),
                        remark());
    }

    private static Note noteOn(Flight flight, Schedule schedule, Plan plan, Map<String, Integer> hopeful) {
        if (schedule.isGivenCancelled(flight)) {
            return Note.GIVEN;
        }
        if (plan.isExtraFlight(flight)) {
            return Note.EXTRA_FLIGHT;
        }
        return hopeful.containsKey(flight.name()) ? Note.EARLY_REPAIR : Note.NONE;
    }

    private boolean isMoved() {
        return flight.hasAircraft() && !flight.aircraft().equals(assignment.aircraft());
    }

    private String whatToDo() {
        if (assignment.cancelled()) {
            return "%s (was %s %s)"
                    .formatted(
                            note == Note.GIVEN ? "already cancelled" : "cancel",
                            LocalTimes.clock(scheduled.plusMinutes(flight.issuedDelay())),
                            flight.hasAircraft() ? "on " + flight.aircraft() : "with no aircraft");
        }
        if (flight.isFerry()) {
            return "fly %s %s, depart %s"
                    .formatted(
                            flight.aircraft(),
                            note == Note.EXTRA_FLIGHT ? "as an extra flight" : "empty",
                            LocalTimes.clock(departure()));
        }
        String assigned = flight.hasAircraft() ? "" : "give to %s, ".formatted(assignment.aircraft());
        String move = isMoved() ? "move from %s to %s, ".formatted(flight.aircraft(), assignment.aircraft()) : assigned;
        String day = departure().toLocalDate().isAfter(scheduled.toLocalDate()) ? " next day" : "";
        String issued = flight.issuedDelay() == 0 || flight.issuedDelay() == assignment.delay()
                ? ""
                : ", was +" + flight.issuedDelay();
        String delay = (assignment.delay() == 0 ? "on time" : "+" + assignment.delay()) + issued;
        return "%sdepart %s%s (%s)".formatted(move, LocalTimes.clock(departure()), day, delay);
    }

    private String remark() {
        return switch (note) {
            case NONE, GIVEN, EXTRA_FLIGHT -> "";
            case AFTER_WINDOW -> " on " + departure().toLocalDate() + ", after the window";
            case EARLY_REPAIR ->
                "; needs an early repair"
                        + (expectation == null
                                ? ""
                                : " (%s%% chance)".formatted(Math.round(100 * expectation.readyChance())));
        };
    }

    private static String refitOf(Schedule schedule, Flight flight, Assignment assignment) {
        String tail = assignment.aircraft();
        if (tail == null) {
            return "";
        }
        FleetFit fit = schedule.rules().fit();
        List<String> effects = new ArrayList<>();
        if (fit.changesType(tail, flight)) {
            effects.add("type swap from %s to %s"
                    .formatted(fit.typeOf(flight), fit.classOf(tail).type()));
        }
        if (fit.leftBehind(tail, flight) > 0) {
            effects.add((schedule.scenario().hasItineraries()
                            ? "has no seat for %s of %s booked passengers"
                            : "leaves %s of %s passengers behind")
                    .formatted(fit.leftBehind(tail, flight), flight.passengers()));
        }
        return String.join("; ", effects);
    }

    private static ZonedDateTime scheduled(Schedule schedule, Flight flight) {
        return flight.departure().atZone(schedule.airport(flight.origin()).timeZone());
    }

    private static @Nullable Expectation expectation(Schedule schedule, PlanResult result, Flight flight) {
        if (result.forecast() == null) {
            return null;
        }
        FlightOutcomes outcomes = result.forecast().flights();
        int index = result.plan().positionOf(schedule, flight);
        return new Expectation(
                scheduled(schedule, flight).plusMinutes(Math.round(outcomes.meanDepartureDelay(index))),
                outcomes.readyShare(index));
    }
}
