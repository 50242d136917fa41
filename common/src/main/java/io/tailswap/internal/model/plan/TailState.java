package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.Rotation;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** One aircraft part-way through the {@link Controller}'s day: where it stands, and the flights still ahead of it. */
final class TailState {
    private final Aircraft aircraft;
    private final Duration turn;
    private final List<PlannedCheck> checks;

    /** Its groundings and checks. */
    private final List<Period> outages;

    private String airport;
    private Instant freeFrom;

    /** They connect, starting from {@link #airport}. */
    private List<Flight> remaining;

    /** Among the flights flown and those remaining. */
    private int exchanges;

    TailState(Scenario scenario, Rotation rotation, List<Flight> flights) {
        aircraft = rotation.aircraft();
        turn = Duration.ofMinutes(scenario.recovery().minTurn());
        checks = scenario.checks().stream()
                .filter(check -> check.aircraft().equals(aircraft.name())
                        && check.period().overlaps(scenario.window()))
                .toList();
        Stream<Period> groundings = scenario.disruptions(Disruption.Grounding.class).stream()
                .filter(grounding -> grounding.aircraft().equals(aircraft.name()))
                .map(grounding -> new Period(grounding.from(), grounding.ready()));
        outages = Stream.concat(groundings, checks.stream().map(PlannedCheck::period))
                .toList();
        airport = rotation.startAirport();
        Period last = rotation.lastBlock();
        freeFrom = last == null ? Instant.MIN : last.to().plus(turn);
        remaining = flights;
    }

    String tail() {
        return aircraft.name();
    }

    Instant freeFrom() {
        return freeFrom;
    }

    List<Flight> remaining() {
        return remaining;
    }

    int exchanges() {
        return exchanges;
    }

    boolean canFly(Period block) {
        return !block.from().isBefore(freeFrom) && outages.stream().noneMatch(block::overlaps);
    }

    /** Whether the two are of one type, and at or bound for one airport. */
    boolean standsWith(TailState other) {
        return airport.equals(other.airport) && aircraft.type().equals(other.aircraft.type());
    }

    /** Whether the other's flights, as scheduled, keep the end airport and each check that this one's own keep. */
    boolean canTakeOver(TailState other) {
        return (endsWell(other.remaining) || !endsWell(remaining))
                && checks.stream().allMatch(check -> keeps(check, other.remaining) || !keeps(check, remaining));
    }

    /** By flying the other's remaining flights in place of its own. */
    int exchangesAddedBy(TailState other) {
        return exchangesIn(other.remaining) - exchangesIn(remaining);
    }

    void swapWith(TailState other) {
        List<Flight> own = remaining;
        replaceRemaining(other.remaining);
        other.replaceRemaining(own);
    }

    void flyNext(int delay) {
        Flight flight = remaining.get(0);
        airport = flight.destination();
        freeFrom = flight.delayedBy(delay).to().plus(turn);
        remaining = remaining.subList(1, remaining.size());
    }

    /** Drops and returns the next flight, and those after it until one leaves from here. */
    List<Flight> cancelRoundTrip() {
        int count = 1
                + (int) remaining.stream()
                        .skip(1)
                        .takeWhile(flight -> !flight.origin().equals(airport))
                        .count();
        List<Flight> cancelled = remaining.subList(0, count);
        replaceRemaining(remaining.subList(count, remaining.size()));
        return cancelled;
    }

    private void replaceRemaining(List<Flight> flights) {
        exchanges += exchangesIn(flights) - exchangesIn(remaining);
        remaining = flights;
    }

    private int exchangesIn(List<Flight> flights) {
        return (int) flights.stream()
                .filter(flight -> !flight.aircraft().equals(tail()))
                .count();
    }

    private boolean endsWell(List<Flight> flights) {
        return aircraft.endAirport() == null || airportAt(Instant.MAX, flights).equals(aircraft.endAirport());
    }

    private boolean keeps(PlannedCheck check, List<Flight> flights) {
        return airportAt(check.period().from(), flights).equals(check.airport())
                && flights.stream().noneMatch(flight -> flight.delayedBy(0).overlaps(check.period()));
    }

    private String airportAt(Instant time, List<Flight> flights) {
        return flights.stream()
                .filter(flight -> flight.departure().isBefore(time))
                .map(Flight::destination)
                .reduce(airport, (earlier, later) -> later);
    }
}
