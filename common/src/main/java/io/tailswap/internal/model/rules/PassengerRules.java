package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Haul;
import io.tailswap.internal.model.scenario.Itinerary;
import io.tailswap.internal.model.scenario.OtherService;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The itineraries of a day, compiled: who has still to travel, on what they could, and at what prices.
 *
 * <p>Legs are numbered: first the open flights in the schedule's order, then the flights and other services that have yet
 * to leave and that no plan changes. Flights that a plan adds come after those.
 */
public final class PassengerRules implements Serializable {

    private static final long serialVersionUID = 1;

    private final ArrayList<BoardableLeg> legs = new ArrayList<>();
    private final HashMap<String, Integer> legNumbers = new HashMap<>();
    private final HashMap<String, int[]> seatsByTail = new HashMap<>();
    private final HashMap<List<String>, Haul> hauls = new HashMap<>();
    private final ArrayList<PassengerGroup> groups;
    private final HashMap<String, PassengerGroup> groupsByName = new HashMap<>();
    private final int[][] groupsByLeg;
    private final int[] minConnections;
    private final int openFlights;
    private final boolean hasCabins;
    private final double settledCost;
    private final double deniedBoarding;

    /**
     * A leg at the times that it has if no plan changes it.
     *
     * @param seats by cabin; empty for an open flight, whose aircraft the plan chooses
     */
    public record BoardableLeg(
            String name, int origin, int destination, int departure, int arrival, Haul haul, int[] seats)
            implements Serializable {}

    PassengerRules(Schedule schedule) {
        Scenario scenario = schedule.scenario();
        scenario.sectors()
                .forEach(sector -> hauls.put(
                        List.of(sector.origin(), sector.destination()),
                        Objects.requireNonNullElse(sector.haul(), Haul.ofBlockMinutes(sector.block()))));
        minConnections = scenario.airports().stream()
                .mapToInt(airport -> Objects.requireNonNullElse(
                        airport.minConnection(), scenario.bookings().minConnection()))
                .toArray();
        hasCabins = scenario.fleet().stream()
                .anyMatch(aircraft ->
                        aircraft.details().firstSeats() + aircraft.details().businessSeats() > 0);
        deniedBoarding = scenario.costs().remedies().leftPassenger();
        openFlights = schedule.openFlights().size();
        addSeats(scenario);
        addLegs(schedule);
        GroupCompiler compiler = new GroupCompiler(schedule, legNumbers, minConnections, hasCabins);
        groups = new ArrayList<>(scenario.hasItineraries() ? compiler.groups() : List.of());
        settledCost = compiler.settledCost();
        groups.forEach(group -> groupsByName.put(group.itinerary().name(), group));
        List<List<Integer>> booked = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(legs.size())
                .toList();
        groups.forEach(group -> IntStream.of(group.booking().seats())
                .filter(seat -> seat >= 0)
                .forEach(seat -> booked.get(Seats.legOf(seat)).add(group.number())));
        groupsByLeg = booked.stream()
                .map(numbers -> numbers.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    public List<PassengerGroup> groups() {
        return Collections.unmodifiableList(groups);
    }

    public PassengerGroup group(int number) {
        return groups.get(number);
    }

    /** The group of an itinerary, unless all its flights have left. */
    public Optional<PassengerGroup> findGroup(String itinerary) {
        return Optional.ofNullable(groupsByName.get(itinerary));
    }

    /** The numbers of the groups that are booked on a leg. The caller must not change the array. */
    public int[] groupsBookedOn(int leg) {
        return leg < groupsByLeg.length ? groupsByLeg[leg] : new int[0];
    }

    /** All but those that a plan adds. */
    public List<BoardableLeg> legs() {
        return Collections.unmodifiableList(legs);
    }

    public Optional<Integer> findLeg(String name) {
        return Optional.ofNullable(legNumbers.get(name));
    }

    public int openFlights() {
        return openFlights;
    }

    public int airports() {
        return minConnections.length;
    }

    /** The least minutes between two flights of a passenger. */
    public int minConnection(int airport) {
        return minConnections[airport];
    }

    /** An aircraft's seats by cabin. The caller must not change the array. */
    public int[] seatsOf(String tail) {
        return Objects.requireNonNull(seatsByTail.get(tail), tail);
    }

    /** Whether any aircraft has more than one cabin. If none has, everyone is seated in economy, at no cost. */
    public boolean hasCabins() {
        return hasCabins;
    }

    public Haul haulOf(String origin, String destination, int blockMinutes) {
        return hauls.getOrDefault(List.of(origin, destination), Haul.ofBlockMinutes(blockMinutes));
    }

    /** The further cost of a passenger who arrives later than the booked flights, although those can still be flown. */
    public double deniedBoarding() {
        return deniedBoarding;
    }

    /** The cost of the passengers whose last flight left before the window. */
    double settledCost() {
        return settledCost;
    }

    /** An aircraft whose seats are not given is taken to hold the largest load of its type, and no more. */
    private void addSeats(Scenario scenario) {
        Map<String, String> types = scenario.fleet().stream().collect(Collectors.toMap(Aircraft::name, Aircraft::type));
        Map<String, Integer> loads = Itinerary.loads(scenario.bookings().itineraries());
        Map<String, Integer> largestLoads = new HashMap<>();
        for (Flight flight : scenario.flights()) {
            largestLoads.merge(
                    types.getOrDefault(
                            flight.aircraft(),
                            Objects.requireNonNullElse(flight.terms().type(), Aircraft.DEFAULT_TYPE)),
                    Math.max(flight.passengers(), loads.getOrDefault(flight.name(), 0)),
                    Math::max);
        }
        for (Aircraft aircraft : scenario.fleet()) {
            int seats = Objects.requireNonNullElse(
                    aircraft.limits().seats(), largestLoads.getOrDefault(aircraft.type(), 0));
            int first = aircraft.details().firstSeats();
            int business = aircraft.details().businessSeats();
            seatsByTail.put(aircraft.name(), new int[] {first, business, Math.max(0, seats - first - business)});
        }
    }

    private void addLegs(Schedule schedule) {
        for (Flight flight : schedule.openFlights()) {
            addLeg(schedule, flight.name(), flight.origin(), flight.destination(), flight.delayedBy(0), new int[0]);
        }
        for (Flight flight : schedule.fixedFlights()) {
            if (!schedule.hasLeft(flight) && flight.hasAircraft()) {
                addLeg(
                        schedule,
                        flight.name(),
                        flight.origin(),
                        flight.destination(),
                        schedule.expectedBlock(flight),
                        seatsOf(flight.aircraft()));
            }
        }
        for (OtherService service : schedule.scenario().bookings().services()) {
            if (!service.block().from().isBefore(schedule.scenario().window().from())) {
                addLeg(
                        schedule,
                        service.name(),
                        service.origin(),
                        service.destination(),
                        service.block(),
                        service.seats() == null
                                ? new int[] {Seats.UNLIMITED, Seats.UNLIMITED, Seats.UNLIMITED}
                                : new int[] {0, 0, service.seats()});
            }
        }
    }

    private void addLeg(Schedule schedule, String name, String origin, String destination, Period block, int[] seats) {
        Period window = schedule.scenario().window();
        legNumbers.put(name, legs.size());
        legs.add(new BoardableLeg(
                name,
                schedule.airportNumber(origin),
                schedule.airportNumber(destination),
                window.minuteOf(block.from()),
                window.minuteOf(block.to()),
                haulOf(origin, destination, block.minutes()),
                seats));
    }
}
