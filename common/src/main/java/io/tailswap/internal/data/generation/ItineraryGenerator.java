package io.tailswap.internal.data.generation;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.scenario.Bookings;
import io.tailswap.internal.model.scenario.Cabin;
import io.tailswap.internal.model.scenario.Charge;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Haul;
import io.tailswap.internal.model.scenario.Itinerary;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Makes up the journeys of a day's passengers. Each flight keeps its load, and some of it connects. */
public final class ItineraryGenerator {

    /** The most of a flight's passengers who connect. */
    private static final double CONNECTING_SHARE = 0.4;

    private static final int SHORTEST_STAY = 35;
    private static final int LONGEST_STAY = 180;
    private static final int LARGEST_GROUP = 12;
    private static final int MOST_ONWARD_FLIGHTS = 8;

    // A fare is a base and so much for each minute of flying.
    private static final int BASE_FARE = 40;
    private static final int FARE_A_MINUTE = 1;

    private final List<Itinerary> itineraries = new ArrayList<>();

    /** By flight, its passengers who are in an itinerary so far. */
    private final Map<String, Integer> placed = new HashMap<>();

    private ItineraryGenerator() {}

    /** The scenario with itineraries, under a tariff. The result depends on the arguments alone. */
    public static Scenario addTo(Scenario scenario, List<Charge> tariff, long seed) {
        SplittableRandom random = RandomKey.of(seed, Purpose.GENERATION, 1).sequence();
        ItineraryGenerator generator = new ItineraryGenerator();
        Map<String, List<Flight>> byOrigin = scenario.flights().stream().collect(Collectors.groupingBy(Flight::origin));
        for (Flight inbound : scenario.flights()) {
            generator.connect(
                    inbound,
                    byOrigin.getOrDefault(inbound.destination(), List.of()).stream()
                            .filter(outbound -> connects(inbound, outbound))
                            .toList(),
                    random);
        }
        scenario.flights()
                .forEach(flight -> generator.add(flight.passengers() - generator.placedOn(flight), List.of(flight)));
        Bookings terms = scenario.bookings();
        return scenario.toBuilder()
                .bookings(new Bookings(
                        generator.itineraries,
                        terms.services(),
                        terms.tariffName(),
                        tariff,
                        terms.minConnection(),
                        terms.claimShare()))
                .build();
    }

    private static boolean connects(Flight inbound, Flight outbound) {
        int stay = new Period(inbound.arrival(), outbound.departure()).minutes();
        return stay >= SHORTEST_STAY
                && stay <= LONGEST_STAY
                && !outbound.destination().equals(inbound.origin());
    }

    private void connect(Flight inbound, List<Flight> candidates, SplittableRandom random) {
        List<Flight> onward = new ArrayList<>(candidates);
        for (int tried = 0; tried < MOST_ONWARD_FLIGHTS && !onward.isEmpty(); tried++) {
            Flight outbound = onward.remove(random.nextInt(onward.size()));
            add(
                    Math.min(
                            random.nextInt(1, LARGEST_GROUP + 1),
                            Math.min(roomToConnect(inbound), roomToConnect(outbound))),
                    List.of(inbound, outbound));
        }
    }

    private int roomToConnect(Flight flight) {
        return (int) (CONNECTING_SHARE * flight.passengers()) - placedOn(flight);
    }

    private int placedOn(Flight flight) {
        return placed.getOrDefault(flight.name(), 0);
    }

    private void add(int passengers, List<Flight> flights) {
        if (passengers > 0) {
            int flying = flights.stream().mapToInt(Flight::blockMinutes).sum();
            flights.forEach(flight -> placed.merge(flight.name(), passengers, Integer::sum));
            itineraries.add(new Itinerary(
                    String.format(Locale.ROOT, "IT%06d", itineraries.size() + 1),
                    passengers,
                    flights.stream().map(Flight::name).toList(),
                    Collections.nCopies(flights.size(), Cabin.ECONOMY),
                    BASE_FARE + FARE_A_MINUTE * flying,
                    false,
                    Haul.ofBlockMinutes(flying)));
        }
    }
}
