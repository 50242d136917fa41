package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.scenario.Itinerary;
import io.tailswap.internal.model.scenario.Rebooking;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes itineraries of the rebookings of the plans that have come into force. Those who were given up keep their booking. */
final class IssuedBookings {
    private final Map<String, Itinerary> itineraries = new LinkedHashMap<>();

    /** By the name of an itinerary that was rebooked, the one that its passengers first booked. */
    private final Map<String, Itinerary> originals = new HashMap<>();

    private final Map<String, Stretch> legs = new HashMap<>();

    /** A flight or another service. */
    private record Stretch(String origin, String destination, Instant arrival) {}

    private IssuedBookings(Scenario day) {
        Itinerary.allOf(day).forEach(itinerary -> itineraries.put(itinerary.name(), itinerary));
        day.flights()
                .forEach(flight ->
                        legs.put(flight.name(), new Stretch(flight.origin(), flight.destination(), flight.arrival())));
        day.bookings()
                .services()
                .forEach(service -> legs.put(
                        service.name(),
                        new Stretch(
                                service.origin(),
                                service.destination(),
                                service.block().to())));
    }

    /** The day with each round of rebookings made in turn. A part of K1 that is moved is named K1/1. */
    static Scenario of(Scenario day, List<List<Rebooking>> rounds) {
        if (!day.hasItineraries() || rounds.stream().allMatch(List::isEmpty)) {
            return day;
        }
        IssuedBookings bookings = new IssuedBookings(day);
        rounds.forEach(round -> round.stream().filter(move -> !move.isGivenUp()).forEach(bookings::make));
        List<Itinerary> all = bookings.itineraries.values().stream()
                .filter(itinerary -> itinerary.passengers() > 0)
                .map(bookings::flyable)
                .toList();
        Map<String, Integer> loads = Itinerary.loads(all);
        return day.toBuilder()
                .bookings(day.bookings().withItineraries(all))
                .flights(day.flights().stream()
                        .map(flight -> flight.withPassengers(loads.getOrDefault(flight.name(), 0)))
                        .toList())
                .build();
    }

    private void make(Rebooking move) {
        Itinerary booked = itineraries.get(move.itinerary());
        if (booked == null) {
            return;
        }
        Itinerary original = originals.getOrDefault(booked.name(), booked);
        int moved = Math.min(move.passengers(), booked.passengers());
        int behind = flightsBefore(booked, move.flights().get(0));
        String name = IntStream.iterate(1, part -> part + 1)
                .mapToObj(part -> original.name() + "/" + part)
                .filter(part -> !itineraries.containsKey(part))
                .findFirst()
                .orElseThrow();
        itineraries.put(booked.name(), like(booked, booked.name(), booked.passengers() - moved));
        itineraries.put(
                name,
                new Itinerary(
                        name,
                        moved,
                        Stream.concat(booked.flights().stream().limit(behind), move.flights().stream())
                                .toList(),
                        Stream.concat(booked.cabins().stream().limit(behind), move.cabins().stream())
                                .toList(),
                        booked.fare(),
                        booked.homeward(),
                        booked.haul(),
                        lastLegOf(original).arrival()));
        originals.put(name, original);
    }

    /** How many of its flights bring a group to where a new one leaves. */
    private int flightsBefore(Itinerary booked, String first) {
        Optional<String> airport = Optional.ofNullable(legs.get(first)).map(Stretch::origin);
        return IntStream.range(0, booked.flights().size())
                .filter(i -> Optional.ofNullable(legs.get(booked.flights().get(i)))
                        .map(Stretch::origin)
                        .equals(airport))
                .findFirst()
                .orElse(0);
    }

    /** Passengers whose new flights are unknown, or do not take them to their destination, are back on their booking. */
    private Itinerary flyable(Itinerary itinerary) {
        Itinerary original = originals.get(itinerary.name());
        if (original == null) {
            return itinerary;
        }
        String airport =
                Objects.requireNonNull(legs.get(original.flights().get(0))).origin();
        for (String name : itinerary.flights()) {
            Stretch leg = legs.get(name);
            airport = leg != null && leg.origin().equals(airport) ? leg.destination() : "";
        }
        return airport.equals(lastLegOf(original).destination())
                ? itinerary
                : like(original, itinerary.name(), itinerary.passengers());
    }

    private Stretch lastLegOf(Itinerary original) {
        return Objects.requireNonNull(
                legs.get(original.flights().get(original.flights().size() - 1)));
    }

    private static Itinerary like(Itinerary other, String name, int passengers) {
        return new Itinerary(
                name,
                passengers,
                other.flights(),
                other.cabins(),
                other.fare(),
                other.homeward(),
                other.haul(),
                other.promised());
    }
}
