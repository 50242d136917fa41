package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Traffic;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The airports of some flights, and the movements of all other flights at those airports. */
record AirportTraffic(List<Airport> airports, List<Traffic> traffic) {
    /** A movement this much before the window may be late enough to queue within it. */
    private static final Duration LEAD = Duration.ofHours(1);

    /** An airport is given the runways that keep its busiest hour below this share of their capacity. */
    private static final double HIGHEST_LOAD = 0.85;

    /**
     * Includes all other flights of the date, and movements of the adjacent days that fall in or just before the
     * window.
     */
    static AirportTraffic of(Scenario day, List<TimedFlight> others, LocalDate date, AirportZones zones) {
        Set<String> served = day.airports().stream().map(Airport::code).collect(Collectors.toSet());
        Period span = new Period(day.window().from().minus(LEAD), day.window().to());
        List<Traffic> traffic = others.stream()
                .flatMap(flight -> movements(
                                flight.origin(), flight.departure(), flight.destination(), flight.arrival())
                        .filter(movement -> served.contains(movement.airport()))
                        .filter(movement -> flight.source().date().equals(date) || span.contains(movement.time())))
                .toList();
        Stream<Traffic> own = day.flights().stream()
                .flatMap(flight ->
                        movements(flight.origin(), flight.departure(), flight.destination(), flight.arrival()));
        Map<String, List<Traffic>> byAirport =
                Stream.concat(own, traffic.stream()).collect(Collectors.groupingBy(Traffic::airport));
        List<Airport> airports = new ArrayList<>();
        byAirport.forEach((code, movements) -> airports.add(withRunways(
                Airport.withDefaults(code, zones.of(code), day.recovery().minTurn()),
                runwaysFor(movements, day.simulation().service().mean()))));
        return new AirportTraffic(airports, traffic);
    }

    private static Stream<Traffic> movements(String origin, Instant departure, String destination, Instant arrival) {
        return Stream.of(
                new Traffic(origin, Movement.DEPARTURE, departure),
                new Traffic(destination, Movement.ARRIVAL, arrival));
    }

    private static int runwaysFor(List<Traffic> movements, double serviceMinutes) {
        long busiest = Collections.max(movements.stream()
                .collect(Collectors.groupingBy(
                        use -> List.of(use.movement(), use.time().truncatedTo(ChronoUnit.HOURS)),
                        Collectors.counting()))
                .values());
        return (int) Math.ceil(busiest * serviceMinutes / 60 / HIGHEST_LOAD);
    }

    private static Airport withRunways(Airport airport, int runways) {
        return new Airport(
                airport.code(),
                airport.timeZone(),
                runways,
                runways,
                airport.taxiOut(),
                airport.taxiIn(),
                airport.turn(),
                airport.refuelTurn(),
                airport.traffic(),
                airport.repair());
    }
}
