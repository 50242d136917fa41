package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.FleetFit;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;

/** The part of the {@link FeasibilityCheck} that asks whether each flight has an aircraft that may fly it. */
record AssignmentCheck(Schedule schedule, Consumer<Violation> found) {
    void checkLeg(Aircraft aircraft, Leg leg) {
        Flight flight = leg.flight();
        if (flight.isFerry() && !schedule.scenario().recovery().remedies().addsFlights()) {
            report(Rule.FERRY, flight, "is a ferry, but recovery.ferries is false");
        }
        if (aircraft.limits().bannedAirports().contains(flight.destination())) {
            report(
                    Rule.BANNED_AIRPORT,
                    flight,
                    "takes %s to %s, from which it is banned".formatted(aircraft.name(), flight.destination()));
        }
        checkType(aircraft, flight);
        checkAvailability(aircraft, leg);
    }

    /** A lock holds both the aircraft and the time, so a cancellation breaks it twice. */
    void checkLock(Flight flight, Assignment assignment) {
        if (!flight.isLocked() || schedule.isGivenCancelled(flight)) {
            return;
        }
        if (assignment.cancelled()) {
            report(Rule.LOCKED, flight, "is locked to %s, but is cancelled".formatted(flight.owner()));
            report(Rule.LOCKED, flight, "is locked to its time, but is cancelled");
        }
        if (assignment.exchanges(flight)) {
            report(
                    Rule.LOCKED,
                    flight,
                    "is locked to %s, but is given to %s".formatted(flight.owner(), assignment.aircraft()));
        }
        if (assignment.delay() > schedule.rules().lockedDelay(flight)) {
            report(
                    Rule.LOCKED,
                    flight,
                    "is locked to a delay of at most %s minutes, but is delayed by %s"
                            .formatted(schedule.rules().lockedDelay(flight), assignment.delay()));
        }
    }

    /** The assumed range and size of a type are derived figures, so for them it asks the rules. */
    private void checkType(Aircraft aircraft, Flight flight) {
        FleetFit fit = schedule.rules().fit();
        String type = fit.typeOf(flight);
        if (!type.equals(aircraft.type())
                && !schedule.scenario().recovery().remedies().typeSwaps()) {
            report(
                    Rule.AIRCRAFT_TYPE,
                    flight,
                    "needs type %s, but %s is of type %s".formatted(type, aircraft.name(), aircraft.type()));
        } else if (!fit.reaches(aircraft.name(), flight)) {
            report(
                    Rule.AIRCRAFT_TYPE,
                    flight,
                    "takes %s minutes, but the max_block of %s is %s"
                            .formatted(
                                    flight.blockMinutes(),
                                    aircraft.name(),
                                    fit.classOf(aircraft.name()).maxBlock()));
        } else if (!fit.suits(aircraft.name(), flight)) {
            report(
                    Rule.AIRCRAFT_TYPE,
                    flight,
                    "has %s passengers, far more than type %s ever carries, and %s has no seats value"
                            .formatted(flight.passengers(), aircraft.type(), aircraft.name()));
        }
    }

    private void checkAvailability(Aircraft aircraft, Leg leg) {
        Instant from = aircraft.limits().availableFrom();
        Instant until = aircraft.limits().availableUntil();
        if (from != null && leg.block().from().isBefore(from)) {
            report(
                    Rule.READINESS,
                    leg.flight(),
                    "leaves %s minutes before %s is available"
                            .formatted(
                                    Duration.between(leg.block().from(), from).toMinutes(), aircraft.name()));
        }
        if (until != null && leg.block().to().isAfter(until)) {
            report(
                    Rule.AVAILABILITY,
                    leg.flight(),
                    "lands %s minutes after the available_until of %s"
                            .formatted(Duration.between(until, leg.block().to()).toMinutes(), aircraft.name()));
        }
    }

    private void report(Rule rule, Flight flight, String predicate) {
        found.accept(new Violation(rule, flight.name(), flight.name() + " " + predicate));
    }
}
