package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.SimulationSettings;
import io.tailswap.internal.model.scenario.Slot;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of the flights that were due before the window have left, and when those land. A flight without an
 * actual time has left only if it could have.
 */
final class History {
    /** If this share of the past flights have actual times, a flight without one is taken not to have left. */
    private static final double NEARLY_ALL = 0.75;

    private final Scenario scenario;
    private final Instant now;
    private final Closures closures;
    private final GivenChanges given;
    private final MinTurns turns;
    private final Map<String, Instant> availableFrom = new HashMap<>();
    private final Map<String, Airport> airports;
    private final Map<String, List<Disruption.Grounding>> groundings;
    private final Map<String, List<Slot>> curfewsByAirport;
    private final Map<String, Period> blocks = new HashMap<>();
    private final Map<String, ReopenedFlight> reopened = new HashMap<>();

    History(Scenario scenario, Map<String, Airport> airports, Closures closures, GivenChanges given, MinTurns turns) {
        this.turns = turns;
        this.scenario = scenario;
        this.airports = airports;
        this.closures = closures;
        this.given = given;
        now = scenario.window().from();
        groundings = scenario.disruptions(Disruption.Grounding.class).stream()
                .collect(Collectors.groupingBy(Disruption.Grounding::aircraft));
        curfewsByAirport = scenario.slots().stream()
                .filter(slot -> slot.limit() == 0 && slot.movement() != Movement.ARRIVAL)
                .collect(Collectors.groupingBy(Slot::airport));
        for (Aircraft aircraft : scenario.fleet()) {
            Optional.ofNullable(aircraft.limits().availableFrom())
                    .ifPresent(time -> availableFrom.put(aircraft.name(), time));
        }
        // A flight without an aircraft follows no other.
        Collection<List<Flight>> rotations = scenario.flights().stream()
                .filter(flight ->
                        flight.departure().isBefore(now) || (flight.actualDeparture() != null && isRecorded(flight)))
                .sorted(Comparator.comparing(Flight::issuedDeparture))
                .collect(Collectors.groupingBy(
                        flight -> List.of(flight.aircraft(), flight.hasAircraft() ? "" : flight.name())))
                .values();
        rotations.forEach(due -> follow(due, false));
        long recorded = scenario.flights().stream()
                .filter(flight -> hasLeft(flight) && isRecorded(flight))
                .count();
        if (recorded < blocks.size() && recorded >= NEARLY_ALL * blocks.size()) {
            blocks.clear();
            reopened.clear();
            rotations.forEach(due -> follow(due, true));
        }
    }

    boolean hasLeft(Flight flight) {
        return blocks.containsKey(flight.name());
    }

    /** When a flight left and is expected at the gate, if it has left. */
    Optional<Period> block(Flight flight) {
        return Optional.ofNullable(blocks.get(flight.name()));
    }

    Optional<ReopenedFlight> reopening(Flight flight) {
        return Optional.ofNullable(reopened.get(flight.name()));
    }

    /** Walks through one aircraft's past flights. With {@code needsRecord}, only a recorded flight counts as flown. */
    private void follow(List<Flight> due, boolean needsRecord) {
        List<Flight> flights =
                due.stream().filter(flight -> !given.isCancelled(flight)).toList();
        int certain = flights.size();
        while (certain > 0 && !isRecorded(flights.get(certain - 1))) {
            certain--;
        }
        String airport = due.get(0).origin();
        Flight inbound = null;
        boolean waiting = false;
        for (int i = 0; i < flights.size(); i++) {
            Flight flight = flights.get(i);
            if (i >= certain && (waiting || !flight.origin().equals(airport))) {
                reopen(flight, flight.aircraft() + " is not there yet");
                continue;
            }
            Optional<Instant> left = i < certain
                    ? Optional.of(recordedDeparture(flight))
                    : presumedDeparture(flight, inbound, needsRecord);
            waiting = left.isEmpty();
            if (left.isPresent()) {
                blocks.put(flight.name(), new Period(left.get(), expectedArrival(flight, left.get())));
                airport = flight.destination();
                inbound = flight;
            }
        }
    }

    /** An actual departure that lies in the future is an estimate, and shows that the flight has not left. */
    private boolean isRecorded(Flight flight) {
        Instant left = flight.actualDeparture();
        return left == null ? flight.actualArrival() != null : !left.isAfter(now);
    }

    private Instant recordedDeparture(Flight flight) {
        return Objects.requireNonNullElseGet(
                flight.actualDeparture(),
                () -> flight.delayedBy(given.expectedDelay(flight)).from());
    }

    /** When a flight without a record left. If that cannot have been before the window, the flight is reopened. */
    private Optional<Instant> presumedDeparture(Flight flight, @Nullable Flight inbound, boolean needsRecord) {
        Instant time = flight.delayedBy(given.expectedDelay(flight)).from();
        if (!time.isBefore(now) || flight.actualDeparture() != null) {
            return reopen(flight, "a delay or an estimate says so");
        }
        if (inbound != null) {
            Instant landed = block(inbound).orElseThrow().to();
            time = later(time, landed.plus(Duration.ofMinutes(turns.asScheduled(inbound, flight))));
        }
        String reason = flight.aircraft() + " is late from its last flight";
        while (time.isBefore(now)) {
            Optional<Obstacle> obstacle = obstacleAt(flight, time);
            if (obstacle.isEmpty()) {
                return needsRecord
                        ? reopen(flight, "no actual time is given, unlike for nearly all other past flights")
                        : Optional.of(time);
            }
            reason = obstacle.get().reason();
            time = obstacle.get().until();
        }
        return reopen(flight, reason);
    }

    /** What keeps a flight at the gate, and until when. */
    private record Obstacle(String reason, Instant until) {}

    /** A closure of the destination holds the flight only if it had begun by then, since it was not known before. */
    private Optional<Obstacle> obstacleAt(Flight flight, Instant time) {
        Instant takeOff = time.plus(taxiOut(flight));
        Instant runwayOpen = closures.nextOpen(flight.origin(), takeOff);
        Duration block = Duration.ofMinutes(flight.blockMinutes());
        Stream<Obstacle> groundedOrClosed = Stream.of(
                new Obstacle(flight.aircraft() + " is grounded", afterGroundings(flight.aircraft(), time)),
                new Obstacle(
                        flight.aircraft() + " is not available", availableFrom.getOrDefault(flight.aircraft(), time)),
                new Obstacle(
                        flight.origin() + " is closed",
                        runwayOpen.isAfter(takeOff) ? runwayOpen : closures.nextOpen(flight.origin(), time)),
                new Obstacle(
                        flight.destination() + " is closed",
                        closures.nextOpen(flight.destination(), time).minus(block)));
        Stream<Obstacle> checks = scenario.checks().stream()
                .filter(check -> check.aircraft().equals(flight.aircraft())
                        && check.airport().equals(flight.origin())
                        && check.period().contains(time))
                .map(check -> new Obstacle(
                        flight.aircraft() + " is in a check", check.period().to()));
        Stream<Obstacle> curfews = curfewsByAirport.getOrDefault(flight.origin(), List.of()).stream()
                .filter(curfew -> curfew.period().contains(time))
                .map(curfew -> new Obstacle(
                        flight.origin() + " is under curfew", curfew.period().to()));
        return Stream.of(groundedOrClosed, checks, curfews)
                .flatMap(Function.identity())
                .filter(obstacle -> obstacle.until().isAfter(time))
                .findFirst();
    }

    private Optional<Instant> reopen(Flight flight, String reason) {
        Instant estimate = Objects.requireNonNullElse(flight.actualDeparture(), now);
        reopened.put(flight.name(), new ReopenedFlight(flight, later(now, estimate), reason));
        return Optional.empty();
    }

    private Instant afterGroundings(String aircraft, Instant time) {
        return groundings.getOrDefault(aircraft, List.of()).stream()
                .filter(grounding -> new Period(grounding.from(), grounding.ready()).contains(time))
                .map(Disruption.Grounding::ready)
                .reduce(time, History::later);
    }

    /** Allows for a closure that has caught the flight on the taxiway, or that it will meet at its destination. */
    private Instant expectedArrival(Flight flight, Instant left) {
        Instant recorded = flight.actualArrival();
        if (recorded != null && !recorded.isAfter(now)) {
            return recorded;
        }
        Instant takeOff = left.plus(taxiOut(flight));
        Duration onTaxiway = takeOff.isBefore(now)
                ? Duration.ZERO
                : Duration.between(takeOff, closures.nextOpen(flight.origin(), takeOff));
        Instant arrival =
                recorded != null ? recorded : left.plus(onTaxiway).plus(Duration.ofMinutes(flight.blockMinutes()));
        Duration taxiIn = wholeMinutes(airport(flight.destination()).taxiIn());
        Instant touchdown = arrival.minus(taxiIn);
        Instant reopening = closures.nextOpen(flight.destination(), touchdown.minusSeconds(1));
        // The rules count a closure at the gate, so a flight that keeps to the plan in force arrives as that says.
        boolean isAsIssued = flight.terms().issued() != null
                && arrival.equals(flight.delayedBy(flight.issuedDelay()).to());
        if (!reopening.isAfter(isAsIssued ? arrival : touchdown)) {
            return arrival;
        }
        SimulationSettings.Diversion diversion = scenario.simulation().diversion();
        boolean diverts = new Period(touchdown, reopening).minutes() > diversion.after() + diversion.patience();
        return reopening.plus(taxiIn).plus(wholeMinutes(diverts ? diversion.returnAfter() : 0));
    }

    private Duration taxiOut(Flight flight) {
        return wholeMinutes(airport(flight.origin()).taxiOut());
    }

    private Airport airport(String code) {
        return Objects.requireNonNull(airports.get(code));
    }

    private static Duration wholeMinutes(double minutes) {
        return Duration.ofMinutes((long) Math.ceil(minutes));
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
