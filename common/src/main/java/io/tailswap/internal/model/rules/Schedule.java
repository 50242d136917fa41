package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PrimaryDelay;
import io.tailswap.internal.model.scenario.Route;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Staffing;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A scenario indexed for planning: which flights are open, and where each aircraft starts.
 *
 * <p>A flight is open if it has not left when the window starts, and is due to arrive by its end. {@link #rules()} says
 * what a plan may do with the open flights.
 */
public final class Schedule {
    private final Scenario scenario;
    private final List<Flight> openFlights;
    private final Map<String, Integer> openIndex = new HashMap<>();
    private final Map<String, Rotation> rotations = new LinkedHashMap<>();
    private final Map<String, Airport> airports = new HashMap<>();
    private final Map<String, Integer> airportNumbers = new HashMap<>();
    private final Map<List<String>, Route> routes = new HashMap<>();
    private final Map<AirportHour, PrimaryDelay> primaryDelays = new HashMap<>();
    private final Map<String, List<Flight>> flightsByCrew;
    private final Map<String, List<Flight>> publishedByCrew;
    private final GivenChanges given;
    private final Closures closures;
    private final History history;
    private final RuleSet rules;

    private record AirportHour(String airport, int hour) {}

    /** Indexes a scenario in which every aircraft has a flight or an airport. */
    public Schedule(Scenario scenario) {
        this(scenario, false);
    }

    private Schedule(Scenario scenario, boolean plansTakeOffs) {
        this.scenario = scenario;
        scenario.airports().forEach(airport -> airports.put(airport.code(), airport));
        scenario.airports().forEach(airport -> airportNumbers.put(airport.code(), airportNumbers.size()));
        scenario.routes().forEach(route -> routes.put(List.of(route.origin(), route.destination()), route));
        scenario.primaryDelays()
                .forEach(delay -> primaryDelays.put(new AirportHour(delay.airport(), delay.hour()), delay));
        given = new GivenChanges(scenario);
        closures = new Closures(scenario);
        MinTurns turns = new MinTurns(scenario);
        history = new History(scenario, airports, closures, given, turns);
        openFlights = scenario.flights().stream()
                .filter(flight -> isAhead(flight) && !isLater(flight))
                .toList();
        openFlights.forEach(flight -> openIndex.put(flight.name(), openIndex.size()));

        List<Flight> inFlyingOrder = scenario.flights().stream()
                .sorted(Comparator.comparing(Flight::issuedDeparture))
                .toList();
        Map<String, List<Flight>> byAircraft = inFlyingOrder.stream().collect(Collectors.groupingBy(Flight::aircraft));
        for (Aircraft aircraft : scenario.fleet()) {
            rotations.put(aircraft.name(), rotationOf(aircraft, byAircraft.getOrDefault(aircraft.name(), List.of())));
        }
        publishedByCrew = byCrew(scenario.flights(), Flight::publishedStaffing);
        flightsByCrew = byCrew(inFlyingOrder, Flight::staffing);
        rules = new RuleSet(this, plansTakeOffs, turns);
    }

    /** The same day, on which a plan may not have a flight leave the gate too late to take off before a closure. */
    public Schedule planningTakeOffs() {
        return new Schedule(scenario, true);
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The scenario's rules, compiled. */
    public RuleSet rules() {
        return rules;
    }

    public Closures closures() {
        return closures;
    }

    /** The open flights that were due to leave before the window, in order. */
    public List<ReopenedFlight> reopenedFlights() {
        return openFlights.stream()
                .flatMap(flight -> history.reopening(flight).stream())
                .toList();
    }

    /** Those of them that no plan in force has put back into the window. */
    public List<ReopenedFlight> overdueFlights() {
        return reopenedFlights().stream()
                .filter(reopened -> reopened.flight()
                        .issuedDeparture()
                        .isBefore(scenario.window().from()))
                .toList();
    }

    /** In order of scheduled departure, then name. */
    public List<Flight> openFlights() {
        return openFlights;
    }

    /** The position in {@link #openFlights()} of the flight with this name, if it is open. */
    public OptionalInt findOpen(String flight) {
        Integer index = openIndex.get(flight);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** The position of an open flight in {@link #openFlights()}. */
    public int indexOf(Flight flight) {
        return known(openIndex, flight.name());
    }

    /** The flights that operate but that no plan can change: history, and those that land after the window. */
    public List<Flight> fixedFlights() {
        return scenario.flights().stream()
                .filter(flight -> !openIndex.containsKey(flight.name()) && !isGivenCancelled(flight))
                .toList();
    }

    /** One for each aircraft, in the order of {@link Scenario#fleet()}. */
    public List<Rotation> rotations() {
        return List.copyOf(rotations.values());
    }

    public Rotation rotation(String aircraft) {
        return known(rotations, aircraft);
    }

    /** All the flights that the schedule has a crew fly or ride on, in order. */
    public List<Flight> flightsOf(Crew crew) {
        return Collections.unmodifiableList(flightsByCrew.getOrDefault(crew.name(), List.of()));
    }

    /** The same before any plan came into force. */
    public List<Flight> publishedFlightsOf(Crew crew) {
        return Collections.unmodifiableList(publishedByCrew.getOrDefault(crew.name(), List.of()));
    }

    /** A crew's flights that land after the window and are not cancelled, in order. */
    public List<Flight> laterFlightsOf(Crew crew) {
        return flightsOf(crew).stream()
                .filter(flight -> isAhead(flight) && isLater(flight) && !isGivenCancelled(flight))
                .toList();
    }

    /** The position of an airport in {@link Scenario#airports()}. */
    public int airportNumber(String code) {
        return known(airportNumbers, code);
    }

    public Airport airport(String code) {
        return known(airports, code);
    }

    /** The flight's time in the air: its route's if the scenario has one, or else one derived from its block time. */
    public Route route(Flight flight) {
        Route given = routes.get(List.of(flight.origin(), flight.destination()));
        double taxi = airport(flight.origin()).taxiOut()
                + airport(flight.destination()).taxiIn();
        return given != null ? given : Route.fromBlockTime(flight, taxi);
    }

    /** The primary delays of the airport and hour at which a flight is due out, if the scenario has them. */
    public Optional<PrimaryDelay> primaryDelay(Flight flight) {
        int hour =
                flight.departure().atZone(airport(flight.origin()).timeZone()).getHour();
        return Optional.ofNullable(primaryDelays.get(new AirportHour(flight.origin(), hour)));
    }

    /** The delay that a flight has under any plan: from a disruption, from not having left when it was due, from a pin, or
     * from a time that has been issued. */
    public int givenDelay(Flight flight) {
        int overdue = history.reopening(flight)
                .map(reopened -> flight.delayedBy(0).minuteOf(reopened.earliest()))
                .orElse(0);
        return Math.max(Math.max(overdue, given.delay(flight)), given.announcedDelay(flight));
    }

    public boolean isGivenCancelled(Flight flight) {
        return given.isCancelled(flight);
    }

    /** When a fixed flight leaves and lands, by the best information. */
    public Period expectedBlock(Flight flight) {
        return history.block(flight)
                .orElseGet(() -> flight.delayedBy(Math.max(flight.issuedDelay(), givenDelay(flight))));
    }

    private static Map<String, List<Flight>> byCrew(List<Flight> flights, Function<Flight, Staffing> staffing) {
        Map<String, List<Flight>> byCrew = new HashMap<>();
        for (Flight flight : flights) {
            staffing.apply(flight)
                    .names()
                    .forEach(crew -> byCrew.computeIfAbsent(crew, name -> new ArrayList<>())
                            .add(flight));
        }
        return byCrew;
    }

    /** Whether a flight has still to leave when the window starts. */
    private boolean isAhead(Flight flight) {
        return (!flight.departure().isBefore(scenario.window().from()) && !history.hasLeft(flight))
                || history.reopening(flight).isPresent();
    }

    /** Whether a flight left before the window. */
    public boolean hasLeft(Flight flight) {
        return history.hasLeft(flight);
    }

    private boolean isLater(Flight flight) {
        return flight.arrival().isAfter(scenario.window().to());
    }

    private Rotation rotationOf(Aircraft aircraft, List<Flight> flights) {
        List<Flight> flown = flights.stream().filter(history::hasLeft).toList();
        Flight last = flown.isEmpty() ? null : flown.get(flown.size() - 1);
        String start = last != null
                ? last.destination()
                : flights.isEmpty() ? aircraft.airport() : flights.get(0).origin();
        if (start == null) {
            throw new IllegalArgumentException(aircraft.name() + " has neither a flight nor an airport");
        }
        Period lastBlock = last == null ? null : expectedBlock(last);
        Instant landing = lastBlock == null ? Instant.MIN : lastBlock.to();
        return new Rotation(
                aircraft,
                flown,
                flights.stream()
                        .filter(flight -> openIndex.containsKey(flight.name()))
                        .toList(),
                flights.stream()
                        .filter(flight -> isAhead(flight) && isLater(flight) && !isGivenCancelled(flight))
                        .toList(),
                start,
                lastBlock,
                groundingsOf(aircraft, landing),
                checksOf(aircraft, start, landing));
    }

    private List<Disruption.Grounding> groundingsOf(Aircraft aircraft, Instant landing) {
        int minTurn = scenario.recovery().minTurn();
        return scenario.disruptions(Disruption.Grounding.class).stream()
                .filter(grounding -> grounding.aircraft().equals(aircraft.name()))
                .filter(grounding -> grounding.ready().isAfter(scenario.window().from()))
                .map(grounding -> grounding.from().isBefore(landing)
                        ? Groundings.fromLanding(grounding, landing, minTurn)
                        : grounding)
                .filter(grounding -> grounding.ready().isAfter(grounding.from()))
                .sorted(Comparator.comparing(Disruption.Grounding::from))
                .toList();
    }

    /** A check that is due before the aircraft lands at its airport begins on landing, and takes its full time. */
    private List<Rotation.Check> checksOf(Aircraft aircraft, String start, Instant landing) {
        return scenario.checks().stream()
                .filter(check -> check.aircraft().equals(aircraft.name())
                        && check.period().overlaps(scenario.window()))
                .map(check -> {
                    Period due = check.period();
                    boolean postponed =
                            check.airport().equals(start) && due.from().isBefore(landing);
                    Period period =
                            postponed ? new Period(landing, landing.plus(Duration.between(due.from(), due.to()))) : due;
                    return new Rotation.Check(check.airport(), period, postponed);
                })
                .toList();
    }

    private static <T> T known(Map<String, T> values, String name) {
        T value = values.get(name);
        if (value == null) {
            throw new IllegalArgumentException(name + " is not part of this schedule");
        }
        return value;
    }
}
