package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Rotation;
import io.tailswap.internal.model.scenario.Schedule;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An assignment for each of {@link Schedule#openFlights()}, in that order. */
public record Plan(List<Assignment> assignments) implements Serializable {

    public Plan {
        assignments = List.copyOf(assignments);
    }

    /**
     * Keeps every assignment, with no planned delay. An aircraft that a given cancellation leaves in the wrong place
     * loses its flights until one leaves from where it stands.
     */
    public static Plan noAction(Schedule schedule) {
        List<Assignment> assignments =
                new ArrayList<>(Collections.nCopies(schedule.openFlights().size(), Assignment.CANCELLED));
        for (Rotation rotation : schedule.rotations()) {
            String airport = rotation.startAirport();
            for (Flight flight : rotation.open()) {
                if (flight.origin().equals(airport) && !schedule.isGivenCancelled(flight)) {
                    assignments.set(schedule.indexOf(flight), Assignment.asScheduled(flight));
                    airport = flight.destination();
                }
            }
        }
        return new Plan(assignments);
    }

    public Assignment get(int flight) {
        return assignments.get(flight);
    }

    /** Every aircraft's legs in the order in which it flies them, which is that of their planned departures. */
    public Map<String, List<Leg>> rotations(Schedule schedule) {
        Map<String, List<Leg>> rotations = new LinkedHashMap<>();
        schedule.scenario().fleet().forEach(aircraft -> rotations.put(aircraft.name(), new ArrayList<>()));
        for (int index = 0; index < assignments.size(); index++) {
            Assignment assignment = assignments.get(index);
            if (assignment.aircraft() != null) {
                Objects.requireNonNull(rotations.get(assignment.aircraft()), assignment.aircraft())
                        .add(new Leg(index, schedule.openFlights().get(index), assignment.delay()));
            }
        }
        rotations
                .values()
                .forEach(legs ->
                        legs.sort(Comparator.comparing(leg -> leg.block().from())));
        return rotations;
    }
}
