package io.tailswap.internal.data.generation;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Charge;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Generates a hub-and-spoke airline's day. The result depends on the arguments alone, and one size and seed give the
 * same day under every kind of disruption.
 */
public final class DayGenerator {
    public static final int MOST_AIRCRAFT = 5000;

    private DayGenerator() {}

    /** A day flown by 1 to {@link #MOST_AIRCRAFT} aircraft of one type. */
    public static Scenario generate(int aircraft, DisruptionKind kind, long seed) {
        if (aircraft < 1 || aircraft > MOST_AIRCRAFT) {
            throw new IllegalArgumentException("A fleet has 1 to " + MOST_AIRCRAFT + " aircraft, not " + aircraft);
        }
        RandomKey key = RandomKey.of(seed, Purpose.GENERATION, 0);
        AirlineProfile airline = new AirlineProfile(aircraft);
        AirportMap map = AirportMap.of(airline, key.child(0).sequence());
        List<Flight> flights = RotationGenerator.of(airline, map, key.child(1).sequence());
        AirportLoad load = new AirportLoad(map, flights, key.child(2).sequence());

        RecoveryRules rules = airline.rules();
        Instant lastArrival = flights.stream()
                .map(Flight::arrival)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Period window = new Period(AirlineProfile.DAY.from(), lastArrival.plus(Duration.ofMinutes(rules.maxDelay())));
        return Scenario.builder(kind.label() + "-" + aircraft, window)
                .recovery(rules)
                .flights(flights)
                .fleet(fleet(airline, flights, key.child(3).sequence()))
                .airports(load.airports())
                .routes(map.routes(flights))
                .traffic(load.traffic())
                .disruptions(new DisruptionGenerator(airline, map.hubs().get(0).code(), flights, load).of(kind))
                .build();
    }

    /** The same day, with its aircraft's seats and its passengers' journeys. */
    public static Scenario withItineraries(int aircraft, DisruptionKind kind, long seed, List<Charge> tariff) {
        Scenario day = generate(aircraft, kind, seed);
        int seats = new AirlineProfile(aircraft).seats();
        return ItineraryGenerator.addTo(
                day.toBuilder()
                        .fleet(day.fleet().stream()
                                .map(one -> one.withLimits(one.limits().withSeats(seats)))
                                .toList())
                        .build(),
                tariff,
                seed);
    }

    private static List<Aircraft> fleet(AirlineProfile airline, List<Flight> flights, SplittableRandom random) {
        List<Aircraft> fleet = new ArrayList<>();
        for (String tail : flights.stream().map(Flight::aircraft).distinct().toList()) {
            fleet.add(new Aircraft(
                    tail, airline.type(), null, null, random.nextInt(AirlineProfile.MINUTES_BETWEEN_CHECKS)));
        }
        return fleet;
    }
}
