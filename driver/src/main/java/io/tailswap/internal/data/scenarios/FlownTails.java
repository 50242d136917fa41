package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.plan.PlanAdoption;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Puts a flight that has left on the aircraft that really flew it. */
final class FlownTails {
    private FlownTails() {}

    /** The day on which the two aircraft trade the rest of their flights, if a movement names another than the planned one. */
    static Scenario corrected(Scenario day, MovementReport movement, Problems problems) {
        Flight flown = day.flights().stream()
                .filter(flight -> flight.name().equals(movement.flight().name()))
                .findFirst()
                .orElseThrow();
        String tail = movement.tail();
        if (tail == null || tail.equals(flown.aircraft())) {
            return day;
        }
        List<Flight> own = rotationOf(day, flown.aircraft());
        Optional<List<Flight>> others = flown.hasAircraft()
                        && aircraft(day, tail)
                                .type()
                                .equals(aircraft(day, flown.aircraft()).type())
                ? restOf(day, tail, flown)
                : Optional.empty();
        if (others.isEmpty()) {
            problems.warn(
                    movement.place(),
                    "The aircraft is not used: %s is said to have flown %s, but is of another type or was not at %s then. Only the times count."
                            .formatted(tail, flown.name(), flown.origin()),
                    "Correct the registration, or give the plan that brought it there.");
            return day;
        }
        problems.warn(
                movement.place(),
                "%s flew %s in place of %s, so the two are taken to have traded the rest of their flights."
                        .formatted(tail, flown.name(), flown.aircraft()),
                "If they have not, give the plan in force.");
        Map<String, String> tails = new HashMap<>();
        own.subList(own.indexOf(flown), own.size()).forEach(flight -> tails.put(flight.name(), tail));
        others.get().forEach(flight -> tails.put(flight.name(), flown.aircraft()));
        Scenario adopted = PlanAdoption.ofSchedule(day);
        return adopted.toBuilder()
                .flights(adopted.flights().stream()
                        .map(flight -> tails.containsKey(flight.name())
                                ? flight.inForce(
                                        tails.get(flight.name()),
                                        Aircraft.DEFAULT_TYPE,
                                        flight.staffing(),
                                        Objects.requireNonNull(flight.terms().issued()))
                                : flight)
                        .toList())
                .build();
    }

    /** An aircraft's flights after its last stop at a flight's origin in time for it. None of them may have left before it. */
    private static Optional<List<Flight>> restOf(Scenario day, String tail, Flight flown) {
        List<Flight> flights = rotationOf(day, tail);
        Instant left = Objects.requireNonNull(flown.actualDeparture());
        for (int stop = flights.size(); stop >= 0; stop--) {
            Flight inbound = stop == 0 ? null : flights.get(stop - 1);
            String airport = inbound != null
                    ? inbound.destination()
                    : flights.isEmpty()
                            ? aircraft(day, tail).airport()
                            : flights.get(0).origin();
            boolean isInTime = inbound == null
                    || !Objects.requireNonNullElse(inbound.actualArrival(), inbound.arrival())
                            .isAfter(left);
            if (isInTime && flown.origin().equals(airport)) {
                return Optional.of(flights.subList(stop, flights.size()));
            }
            if (inbound != null
                    && inbound.actualDeparture() != null
                    && inbound.actualDeparture().isBefore(left)) {
                break;
            }
        }
        return Optional.empty();
    }

    private static List<Flight> rotationOf(Scenario day, String tail) {
        return day.flights().stream()
                .filter(flight -> flight.aircraft().equals(tail))
                .sorted(Comparator.comparing(Flight::issuedDeparture))
                .toList();
    }

    private static Aircraft aircraft(Scenario day, String tail) {
        return day.fleet().stream()
                .filter(aircraft -> aircraft.name().equals(tail))
                .findFirst()
                .orElseThrow();
    }
}
