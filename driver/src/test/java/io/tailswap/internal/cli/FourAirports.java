package io.tailswap.internal.cli;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Route;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes examples/four-airports: 56 aircraft fly six waves between four one-runway airports, which gives the 336 flights
 * of Hutchison and Hill's study. Each wave is timed to land together, and weather slows two airports for a while.
 */
final class FourAirports {
    private static final List<String> CODES = List.of("NTH", "EST", "STH", "WST");
    private static final int AIRCRAFT = 56;
    private static final int WAVES = 6;
    private static final int WAVE_MINUTES = 150;
    private static final int FIRST_LANDING = 90;
    private static final Period DAY =
            new Period(Instant.parse("2026-05-04T06:00:00Z"), Instant.parse("2026-05-05T00:00:00Z"));

    private FourAirports() {}

    static Scenario scenario() {
        SplittableRandom random = RandomKey.of(1, Purpose.GENERATION, 0).sequence();
        List<Flight> flights = new ArrayList<>();
        List<Aircraft> fleet = new ArrayList<>();
        for (int aircraft = 0; aircraft < AIRCRAFT; aircraft++) {
            String tail = "AC" + (101 + aircraft);
            fleet.add(Aircraft.withDefaults(tail));
            int at = aircraft % CODES.size();
            for (int wave = 0; wave < WAVES; wave++) {
                // Four aircraft in a row move alike, so every airport gets a quarter of each wave.
                int next = (at + 1 + (aircraft / CODES.size() + wave) % 3) % CODES.size();
                int arrival = FIRST_LANDING + wave * WAVE_MINUTES + 5 * random.nextInt(3);
                int departure = arrival - airTime(at, next) - 15;
                flights.add(new Flight(
                        "TS" + (101 + flights.size()),
                        CODES.get(at),
                        CODES.get(next),
                        DAY.at(departure),
                        DAY.at(arrival),
                        tail,
                        random.nextInt(100, 170)));
                at = next;
            }
        }
        return Scenario.builder("four-airports", DAY)
                .flights(flights)
                .fleet(fleet)
                .airports(CODES.stream()
                        .map(code -> Airport.withDefaults(code, ZoneId.of("UTC"), RecoveryRules.DEFAULTS.minTurn()))
                        .toList())
                .routes(routes())
                .disruptions(List.of(
                        new Disruption.Weather("NTH", new Period(DAY.at(60), DAY.at(480)), 0.5, 0),
                        new Disruption.Weather("EST", new Period(DAY.at(480), DAY.at(900)), 0.5, 0)))
                .build();
    }

    private static List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        for (int from = 0; from < CODES.size(); from++) {
            for (int to = 0; to < CODES.size(); to++) {
                if (from != to) {
                    routes.add(new Route(CODES.get(from), CODES.get(to), airTime(from, to), 25));
                }
            }
        }
        return routes;
    }

    /** The airports stand at the corners of a square. */
    private static int airTime(int from, int to) {
        return Math.abs(from - to) == 2 ? 70 : 50;
    }
}
