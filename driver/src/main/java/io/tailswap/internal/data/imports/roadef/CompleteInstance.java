package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Bookings;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Haul;
import io.tailswap.internal.model.scenario.Itinerary;
import io.tailswap.internal.model.scenario.OtherService;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Sector;
import io.tailswap.internal.model.scenario.Staffing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** Adds to a plain import all else that the challenge counts, so that a plan's cost is its score. */
final class CompleteInstance {

    private static final String SECTORS = "dist.csv";
    private static final int MIN_CONNECTION = 30;
    private static final int LONGEST_SECTOR = 2880;

    private final Path folder;
    private final Scenario plain;
    private final Capacities capacities;
    private final List<Vehicle> fleet;
    private final RoadefTimetable timetable;
    private final RoadefPrices prices;
    private final Map<String, Sector> sectors = new HashMap<>();

    CompleteInstance(
            Path folder, Scenario plain, Capacities capacities, List<Vehicle> fleet, RoadefTimetable timetable) {
        this.folder = folder;
        this.plain = plain;
        this.capacities = capacities;
        this.fleet = fleet;
        this.timetable = timetable;
        prices = new RoadefPrices(folder);
        for (RoadefLine line : RoadefLine.allOf(folder, SECTORS)) {
            Sector sector = new Sector(
                    capacities.code(line, 0), capacities.code(line, 1), line.whole(2, 1, LONGEST_SECTOR), line.haul(3));
            line.define(pair(sector.origin(), sector.destination()), sector, sectors);
        }
    }

    /** The whole instance. The challenge has no longest delay, but a user may ask for one. */
    Scenario scenario(OptionalInt maxDelay) {
        Period window = plain.window();
        int minTurn = fleet.stream().mapToInt(Vehicle::turn).min().orElseThrow();
        List<Flight> flights = flights();
        int longest = new Period(flights.get(0).departure(), window.to()).minutes();
        return plain.toBuilder()
                .recovery(new RecoveryRules(
                        1,
                        maxDelay.orElse(Math.min(RoadefImport.LONGEST_DELAY, longest)),
                        minTurn,
                        flights.size(),
                        false,
                        new RecoveryRules.Remedies(true, RecoveryRules.Remedies.NONE.ferriesPerRoute(), false, true)))
                .costs(prices.costs())
                .flights(flights)
                .fleet(fleet.stream()
                        .map(vehicle -> vehicle.asCompleteAircraft(prices.airlineWeight(), window))
                        .toList())
                .airports(capacities.airports().stream()
                        .map(code -> airport(code, minTurn))
                        .toList())
                .checks(fleet.stream()
                        .flatMap(vehicle -> vehicle.completeCheck().stream())
                        .toList())
                .slots(HourlySlots.all(window, capacities))
                // An hour with no capacity is a slot. As a closure it would also bar the minutes of taxiing before it.
                .disruptions(plain.disruptions().stream()
                        .filter(disruption -> !(disruption instanceof Disruption.Closure))
                        .toList())
                .bookings(new Bookings(
                        RoadefLine.allOf(folder, "itineraries.csv").stream()
                                .map(this::itinerary)
                                .toList(),
                        buses(),
                        Bookings.OWN_TARIFF,
                        prices.tariff(),
                        MIN_CONNECTION,
                        Bookings.NONE.claimShare()))
                .sectors(List.copyOf(sectors.values()))
                .endPositions(EndPositions.read(folder, fleet, capacities))
                .build();
    }

    /** The challenge fixes every flight that is due before the window, and every flight whose delay is given. */
    private List<Flight> flights() {
        Map<String, Integer> delays = new HashMap<>();
        plain.disruptions(Disruption.Delay.class).forEach(delay -> delays.put(delay.flight(), delay.minutes()));
        Set<String> cancelled = plain.disruptions(Disruption.Cancellation.class).stream()
                .map(Disruption.Cancellation::flight)
                .collect(Collectors.toSet());
        Map<String, List<String>> namesByNumber = timetable.legs().stream()
                .collect(Collectors.groupingBy(
                        RoadefLeg::number, Collectors.mapping(RoadefLeg::name, Collectors.toList())));
        Map<String, String> previous =
                timetable.legs().stream().collect(Collectors.toMap(RoadefLeg::name, RoadefLeg::previous));
        List<Flight> flights = new ArrayList<>();
        for (Flight flight : plain.flights()) {
            Period block = flight.delayedBy(delays.getOrDefault(flight.name(), 0));
            boolean hasLeft = block.from().isBefore(plain.window().from()) && !cancelled.contains(flight.name());
            flights.add(new Flight(
                    flight.name(),
                    flight.origin(),
                    flight.destination(),
                    flight.departure(),
                    flight.arrival(),
                    flight.aircraft(),
                    flight.passengers(),
                    hasLeft ? block.from() : null,
                    hasLeft ? block.to() : null,
                    new Flight.Terms(
                            null,
                            !hasLeft && delays.containsKey(flight.name()),
                            null,
                            false,
                            namesByNumber.getOrDefault(previous.getOrDefault(flight.name(), ""), List.of()),
                            Staffing.NONE)));
        }
        return flights;
    }

    /** Each aircraft has its own turn, so the airport's simulated one is the default. */
    private Airport airport(String code, int minTurn) {
        Airport usual = Airport.withDefaults(code, plain.timeZone(), minTurn);
        int runways = capacities.runways(code);
        return new Airport(
                code,
                usual.timeZone(),
                runways,
                runways,
                usual.taxiOut(),
                usual.taxiIn(),
                usual.turn(),
                usual.turn(),
                usual.traffic(),
                usual.repair());
    }

    private List<OtherService> buses() {
        return timetable.legs().stream()
                .filter(leg -> !leg.vehicle().isAircraft())
                .map(leg -> new OtherService(
                        leg.name(),
                        leg.origin(),
                        leg.destination(),
                        leg.block(),
                        null,
                        leg.vehicle().name()))
                .toList();
    }

    private Itinerary itinerary(RoadefLine line) {
        List<RoadefLine> booked = line.groups(4, 3);
        if (booked.isEmpty() || !List.of("A", "R").contains(line.text(1))) {
            throw line.fault(
                    "The itinerary %s has no flight, or no direction.".formatted(Problems.quote(line.text(0))),
                    "Give A or R, a price, the passengers and their flights.");
        }
        List<RoadefLeg> legs = booked.stream().map(timetable::legOf).toList();
        Haul haul = Collections.max(legs.stream()
                .map(leg -> Objects.requireNonNull(line.find(pair(leg.origin(), leg.destination()), sectors, SECTORS)
                        .haul()))
                .toList());
        return new Itinerary(
                line.text(0),
                line.whole(3, 0, RoadefImport.LARGEST_PARTY),
                legs.stream().map(RoadefLeg::name).toList(),
                booked.stream().map(leg -> leg.cabin(2)).toList(),
                line.amount(2),
                line.text(1).equals("R"),
                haul);
    }

    private static String pair(String origin, String destination) {
        return origin + " " + destination;
    }
}
