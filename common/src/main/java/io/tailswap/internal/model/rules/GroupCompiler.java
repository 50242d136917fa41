package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Cabin;
import io.tailswap.internal.model.scenario.Charge;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Haul;
import io.tailswap.internal.model.scenario.Itinerary;
import io.tailswap.internal.model.scenario.OtherService;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Slot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows each itinerary up to the window's start, to find where its passengers are and what lies ahead of them. */
final class GroupCompiler {

    private final Schedule schedule;
    private final Scenario scenario;
    private final Period window;
    private final Map<String, Integer> legNumbers;
    private final int[] minConnections;
    private final boolean hasCabins;
    private final List<Charge> tariff;
    private final Map<String, BookedLeg> legs = new HashMap<>();
    private final Map<JourneyPrices.Traveller, JourneyPrices> prices = new HashMap<>();
    private final List<PassengerGroup> groups = new ArrayList<>();
    private double settledCost;

    /**
     * A flight or another service.
     *
     * @param flown its times if it left before the window, or else null
     * @param meetsWeather whether it is due at an airport during a closure or bad weather
     */
    private record BookedLeg(
            String origin,
            String destination,
            Period scheduled,
            @Nullable Period flown,
            boolean meetsWeather) {}

    GroupCompiler(Schedule schedule, Map<String, Integer> legNumbers, int[] minConnections, boolean hasCabins) {
        this.schedule = schedule;
        this.legNumbers = legNumbers;
        this.minConnections = minConnections;
        this.hasCabins = hasCabins;
        scenario = schedule.scenario();
        window = scenario.window();
        tariff = scenario.bookings().tariff().stream()
                .filter(charge -> hasCabins || charge.kind() != Charge.Kind.DOWNGRADE)
                .toList();
        addLegs();
        Itinerary.allOf(scenario).forEach(this::add);
    }

    List<PassengerGroup> groups() {
        return groups;
    }

    double settledCost() {
        return settledCost;
    }

    private void addLegs() {
        List<Slot> weather = Stream.concat(
                        scenario.disruptions(Disruption.Closure.class).stream()
                                .map(closure -> new Slot(closure.airport(), closure.period(), 0, null)),
                        scenario.disruptions(Disruption.Weather.class).stream()
                                .map(spell -> new Slot(spell.airport(), spell.period(), 0, null)))
                .toList();
        for (Flight flight : scenario.flights()) {
            Period block = flight.delayedBy(0);
            legs.put(
                    flight.name(),
                    new BookedLeg(
                            flight.origin(),
                            flight.destination(),
                            block,
                            schedule.hasLeft(flight) ? schedule.expectedBlock(flight) : null,
                            weather.stream().anyMatch(spell -> spell.usedBy(flight, block) > 0)));
        }
        for (OtherService service : scenario.bookings().services()) {
            Period block = service.block();
            legs.put(
                    service.name(),
                    new BookedLeg(
                            service.origin(),
                            service.destination(),
                            block,
                            block.from().isBefore(window.from()) ? block : null,
                            false));
        }
    }

    private void add(Itinerary itinerary) {
        if (itinerary.passengers() == 0) {
            return;
        }
        List<BookedLeg> path = itinerary.flights().stream()
                .map(name -> Objects.requireNonNull(legs.get(name), name))
                .toList();
        int boarded = 0;
        int landed = Integer.MIN_VALUE;
        while (boarded < path.size()) {
            Period flown = path.get(boarded).flown();
            if (flown == null
                    || (boarded > 0
                            && window.minuteOf(flown.from()) < landed + connectionBefore(itinerary, path, boarded))) {
                break;
            }
            landed = window.minuteOf(flown.to());
            boarded++;
        }
        if (boarded < path.size()) {
            groups.add(groupOf(itinerary, path, boarded, landed));
        } else {
            settledCost += itinerary.passengers()
                    * pricesOf(itinerary, path, itinerary.homeward())
                            .ofDelay((double) landed - dueTime(itinerary, path));
        }
    }

    private PassengerGroup groupOf(Itinerary itinerary, List<BookedLeg> path, int boarded, int landed) {
        int start = schedule.airportNumber(path.get(boarded).origin());
        int destination = schedule.airportNumber(path.get(path.size() - 1).destination());
        boolean isRoundTrip =
                path.size() > 1 && schedule.airportNumber(path.get(0).origin()) == destination;
        int firstBack = (path.size() + 1) / 2;
        int notBefore =
                boarded == 0 || (isRoundTrip && boarded == firstBack) ? Math.max(0, departure(path.get(boarded))) : 0;
        PassengerGroup.Booking booking = new PassengerGroup.Booking(
                IntStream.range(boarded, path.size())
                        .map(i -> path.get(i).flown() == null ? seatOf(itinerary, i) : Seats.GONE)
                        .toArray(),
                boarded == 0 ? notBefore : Math.max(notBefore, landed + connectionBefore(itinerary, path, boarded)),
                IntStream.range(boarded + 1, path.size())
                        .map(i -> connectionBefore(itinerary, path, i))
                        .toArray());
        PassengerGroup.FarEnd farEnd = isRoundTrip && boarded < firstBack
                ? new PassengerGroup.FarEnd(
                        schedule.airportNumber(path.get(firstBack).origin()), departure(path.get(firstBack)))
                : null;
        return new PassengerGroup(
                groups.size(),
                itinerary,
                boarded,
                start,
                boarded == 0 ? notBefore : Math.max(notBefore, landed + minConnections[start]),
                destination,
                dueTime(itinerary, path),
                booking,
                farEnd,
                pricesOf(itinerary, path, itinerary.homeward() || (boarded > 0 && start != destination)),
                pricesOf(itinerary, path, true));
    }

    private int seatOf(Itinerary itinerary, int position) {
        Integer leg = legNumbers.get(itinerary.flights().get(position));
        return leg == null
                ? Seats.NONE
                : Seats.of(leg, (hasCabins ? itinerary.cabins().get(position) : Cabin.ECONOMY).index());
    }

    /** A connection that was sold too short stands. Passengers who were moved by a plan in force bought none. */
    private int connectionBefore(Itinerary itinerary, List<BookedLeg> path, int position) {
        if (itinerary.promised() != null) {
            return minConnections[schedule.airportNumber(path.get(position).origin())];
        }
        int sold = new Period(
                        path.get(position - 1).scheduled().to(),
                        path.get(position).scheduled().from())
                .minutes();
        return Math.max(
                0,
                Math.min(
                        sold,
                        minConnections[schedule.airportNumber(path.get(position).origin())]));
    }

    private JourneyPrices pricesOf(Itinerary itinerary, List<BookedLeg> path, boolean away) {
        int flying = path.stream().mapToInt(leg -> leg.scheduled().minutes()).sum();
        boolean excused = path.stream().anyMatch(BookedLeg::meetsWeather);
        return prices.computeIfAbsent(
                new JourneyPrices.Traveller(
                        Collections.min(itinerary.cabins()),
                        Objects.requireNonNullElse(itinerary.haul(), Haul.ofBlockMinutes(flying)),
                        away,
                        flying,
                        itinerary.fare(),
                        excused ? 0 : scenario.bookings().claimShare()),
                traveller -> new JourneyPrices(tariff, traveller));
    }

    private int departure(BookedLeg leg) {
        return window.minuteOf(leg.scheduled().from());
    }

    private int dueTime(Itinerary itinerary, List<BookedLeg> path) {
        return window.minuteOf(Objects.requireNonNullElse(
                itinerary.promised(), path.get(path.size() - 1).scheduled().to()));
    }
}
