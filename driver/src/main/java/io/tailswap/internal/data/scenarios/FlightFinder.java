package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds flights and aircraft by the names that movement messages use. */
final class FlightFinder {
    private final Scenario day;
    private final Map<String, List<Flight>> byNumber = new HashMap<>();
    private final Map<String, String> tails = new HashMap<>();
    private final Map<String, Airport> airports = new HashMap<>();

    FlightFinder(Scenario day) {
        this.day = day;
        for (Flight flight : day.flights()) {
            Stream.of(flight.name(), flight.name().replaceFirst("-" + Pattern.quote(flight.origin()) + "(-\\d+)?$", ""))
                    .map(FlightFinder::numberOf)
                    .distinct()
                    .forEach(number -> byNumber.computeIfAbsent(number, key -> new ArrayList<>())
                            .add(flight));
        }
        day.fleet().forEach(aircraft -> tails.put(Spelling.normalise(aircraft.name()), aircraft.name()));
        day.airports().forEach(airport -> airports.put(airport.code(), airport));
    }

    Scenario day() {
        return day;
    }

    /** The legs of a flight number, or the one leg of that name, in order. */
    List<Flight> legsOf(String number) {
        return byNumber.getOrDefault(numberOf(number), List.of());
    }

    /** The aircraft of a registration, with or without its hyphen. */
    Optional<String> tailOf(String registration) {
        return Optional.ofNullable(tails.get(Spelling.normalise(registration)));
    }

    /** In whole minutes. */
    Duration taxiInAt(String airport) {
        return Duration.ofMinutes(
                Math.round(Objects.requireNonNull(airports.get(airport)).taxiIn()));
    }

    /** ZZ0412 and zz 412 are ZZ412. */
    private static String numberOf(String name) {
        return Spelling.normalise(name).replaceFirst("^(..[a-z]?)0+(?=\\d)", "$1");
    }
}
