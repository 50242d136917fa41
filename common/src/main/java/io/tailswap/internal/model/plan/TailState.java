package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One aircraft part-way through the {@link Controller}'s day: where it stands, and the flights still ahead of it. */
final class TailState {
    private final RuleSet rules;
    private final Aircraft aircraft;

    private String airport;
    private @Nullable Flight lastFlight;

    /** When that flight lands, in minutes from the window's start. */
    private int landed;

    /** They connect, starting from {@link #airport}. */
    private List<Flight> remaining;

    /** Among the flights flown and those remaining. */
    private int exchanges;

    TailState(RuleSet rules, Rotation rotation, List<Flight> flights) {
        this.rules = rules;
        aircraft = rotation.aircraft();
        airport = rotation.startAirport();
        lastFlight = rotation.lastFlown();
        landed = rules.of(tail()).landed();
        remaining = flights;
    }

    String tail() {
        return aircraft.name();
    }

    int landed() {
        return landed;
    }

    List<Flight> remaining() {
        return remaining;
    }

    int exchanges() {
        return exchanges;
    }

    boolean isAt(String code) {
        return airport.equals(code);
    }

    /** Whether it is ready and in service to fly a flight next with this delay. */
    boolean canFly(Flight flight, int delay) {
        int departure = rules.departure(flight, delay);
        return (lastFlight == null || departure >= landed + rules.turn(tail(), lastFlight, flight))
                && rules.of(tail()).isFree(departure, rules.arrival(flight, delay), AircraftRules.Repairs.ON_TIME);
    }

    /** Whether it may fly the other's flights, and whether they keep the end airport and each check that its own keep. */
    boolean canTakeOver(TailState other) {
        return other.remaining.stream().allMatch(flight -> rules.isEqualSubstitute(tail(), flight))
                && (endsWell(other.remaining) || !endsWell(remaining))
                && rules.of(tail()).checks().stream()
                        .allMatch(check -> keeps(check, other.remaining) || !keeps(check, remaining));
    }

    /** By flying the other's remaining flights in place of its own. */
    int exchangesAddedBy(TailState other) {
        return exchangesIn(other.remaining) - exchangesIn(remaining);
    }

    /** Whether it has nothing left to fly, and could fly a flight that has no aircraft. */
    boolean isIdleFor(Flight flight) {
        return remaining.isEmpty() && isAt(flight.origin()) && rules.isEqualSubstitute(tail(), flight);
    }

    void takeOn(Flight flight) {
        replaceRemaining(List.of(flight));
    }

    void swapWith(TailState other) {
        List<Flight> own = remaining;
        replaceRemaining(other.remaining);
        other.replaceRemaining(own);
    }

    void flyNext(int delay) {
        Flight flight = remaining.get(0);
        airport = flight.destination();
        lastFlight = flight;
        landed = rules.arrival(flight, delay);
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
                .filter(flight -> new Assignment(tail(), 0).exchanges(flight))
                .count();
    }

    private boolean endsWell(List<Flight> flights) {
        String end =
                flights.isEmpty() ? airport : flights.get(flights.size() - 1).destination();
        return aircraft.endAirport() == null || end.equals(aircraft.endAirport());
    }

    private boolean keeps(AircraftRules.Check check, List<Flight> flights) {
        return CheckStops.isKept(rules, check, airport, flights);
    }
}
