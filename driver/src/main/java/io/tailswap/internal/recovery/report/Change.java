package io.tailswap.internal.recovery.report;

import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Schedule;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;

/**
 * What a plan does to one flight, where that differs from the schedule.
 *
 * @param scheduled the scheduled departure, local to the origin
 * @param given whether the scenario itself cancels the flight
 */
public record Change(Flight flight, Assignment assignment, ZonedDateTime scheduled, boolean given) {
    /** A plan's changes, in order of scheduled departure. */
    public static List<Change> of(Schedule schedule, Plan plan) {
        List<Change> changes = new ArrayList<>();
        for (Flight flight : schedule.openFlights()) {
            Assignment assignment = plan.get(schedule.indexOf(flight));
            if (!assignment.equals(Assignment.asScheduled(flight))) {
                ZoneId zone = schedule.airport(flight.origin()).timeZone();
                changes.add(new Change(
                        flight, assignment, flight.departure().atZone(zone), schedule.isGivenCancelled(flight)));
            }
        }
        return changes;
    }

    /** The planned departure, local to the origin. */
    public ZonedDateTime departure() {
        return scheduled.plusMinutes(assignment.delay());
    }

    /** One of {@code cancel}, {@code move}, {@code delay} and {@code move+delay}. */
    public String action() {
        if (assignment.cancelled()) {
            return "cancel";
        }
        if (!assignment.exchanges(flight)) {
            return "delay";
        }
        return assignment.delay() == 0 ? "move" : "move+delay";
    }

    /** The change in a controller's words. */
    public String instruction() {
        return "%s %s–%s: %s".formatted(flight.name(), flight.origin(), flight.destination(), deed());
    }

    private String deed() {
        if (assignment.cancelled()) {
            return "%s (was %s on %s)"
                    .formatted(given ? "already cancelled" : "cancel", LocalTimes.clock(scheduled), flight.aircraft());
        }
        String move = assignment.exchanges(flight)
                ? "move from %s to %s, ".formatted(flight.aircraft(), assignment.aircraft())
                : "";
        String day = departure().toLocalDate().isAfter(scheduled.toLocalDate()) ? " next day" : "";
        String delay = assignment.delay() == 0 ? "on time" : "+" + assignment.delay();
        return "%sdepart %s%s (%s)".formatted(move, LocalTimes.clock(departure()), day, delay);
    }
}
