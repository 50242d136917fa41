package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;

import io.tailswap.internal.files.field.AirportDirectory;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Haul;
import io.tailswap.internal.model.scenario.Itinerary;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Defines and reads itineraries.csv: the passengers' journeys. */
final class ItinerariesTable {

    /** No airliner covers more in a minute. A longer distance shows that a code means another airport than the packaged one. */
    private static final int MOST_KILOMETRES_A_MINUTE = 18;

    static final Field<Itinerary, String> NAME = Field.of("itinerary", TEXT, Itinerary::name, "Its name")
            .alsoCalled("itinerary_id", "pnr", "booking", "record_locator", "id");
    private static final Field<Itinerary, Integer> PASSENGERS = Field.of(
                    "passengers", FlightsTable.HEADS, Itinerary::passengers, "How many are booked on it")
            .alsoCalled("pax", "booked", "count");
    private static final Field<Itinerary, String> FLIGHTS = Field.of(
                    "flights",
                    TEXT,
                    (Itinerary i) -> String.join(" ", i.flights()),
                    "The names of its flights or other services, in order, separated by spaces")
            .alsoCalled("legs", "segments");
    private static final Field<Itinerary, String> CABINS = Field.of(
                    "cabins",
                    CabinNames.SEVERAL,
                    (Itinerary i) -> CabinNames.textOf(i.cabins()),
                    "First, business or economy: one for each flight, or one for all")
            .alsoCalled("cabin")
            .suspecting("class")
            .orDerived("E");
    private static final Field<Itinerary, Double> FARE = Field.of(
                    "fare", SettingKeys.MONEY, Itinerary::fare, "What each passenger paid")
            .alsoCalled("price")
            .orElse(0.0);
    private static final Field<Itinerary, Boolean> HOMEWARD = Field.of(
                    "homeward", ValueType.TRUTH, Itinerary::homeward, "Whether it is the return half of a trip")
            .orElse(false);
    private static final Field<Itinerary, Haul> HAUL = Field.of(
                    "haul", ValueType.choice(Haul.class), Itinerary::haul, "Its band in the tariff")
            .orDerived("[from its length](passengers.md#tariffs)");

    static final Table<Itinerary> TABLE = new Table<>(
            "itineraries.csv",
            "The [passengers' journeys](passengers.md). A row is a group with the same flights and cabins.",
            List.of(NAME, PASSENGERS, FLIGHTS, CABINS, FARE, HOMEWARD, HAUL),
            List.of(NAME),
            InputLimit.ITINERARIES);

    private final Scenario scenario;
    private final Problems problems;
    private final Map<String, Trip> trips = new HashMap<>();
    private final Map<String, Integer> minConnections = new HashMap<>();
    private final KnownNames names;

    /** A flight or another service. */
    private record Trip(String name, String origin, String destination, Period block) {}

    /**
     * A reader for a scenario that has all but its itineraries.
     *
     * @param exhaustive false if some flights or services could not be read
     */
    ItinerariesTable(Scenario scenario, boolean exhaustive, Problems problems) {
        this.scenario = scenario;
        this.problems = problems;
        scenario.flights()
                .forEach(flight -> trips.put(
                        flight.name(),
                        new Trip(flight.name(), flight.origin(), flight.destination(), flight.delayedBy(0))));
        scenario.bookings()
                .services()
                .forEach(service -> trips.put(
                        service.name(),
                        new Trip(service.name(), service.origin(), service.destination(), service.block())));
        scenario.airports()
                .forEach(airport -> Optional.ofNullable(airport.minConnection())
                        .ifPresent(minutes -> minConnections.put(airport.code(), minutes)));
        names = new KnownNames("flight", trips.keySet().stream(), exhaustive, problems);
    }

    List<Itinerary> read(List<Entry> rows) {
        return rows.stream()
                .filter(Entry::isComplete)
                .flatMap(row -> itineraryOf(row).stream())
                .toList();
    }

    private Optional<Itinerary> itineraryOf(Entry row) {
        List<String> flights = names.listedIn(row.get(FLIGHTS), row.place());
        if (flights.isEmpty()) {
            problems.error(
                    row.place(),
                    "flights %s names no flight.".formatted(Problems.quote(row.get(FLIGHTS))),
                    "Give their names, separated by spaces.");
        }
        flights.forEach(name -> names.check(name, row.place()));
        List<Trip> path = flights.stream()
                .flatMap(name -> Stream.ofNullable(trips.get(name)))
                .toList();
        if (path.isEmpty()
                || path.size() < flights.size()
                || !IntStream.range(1, path.size())
                        .allMatch(i -> connects(path.get(i - 1), path.get(i), row.place()))) {
            return Optional.empty();
        }
        return CabinNames.listOf(row, CABINS, path.size(), problems)
                .map(cabins -> new Itinerary(
                        row.get(NAME),
                        row.get(PASSENGERS),
                        flights,
                        cabins,
                        row.get(FARE),
                        row.get(HOMEWARD),
                        row.find(HAUL).or(() -> haulOf(path)).orElse(null)));
    }

    private boolean connects(Trip inbound, Trip outbound, Place place) {
        int minutes = new Period(inbound.block().to(), outbound.block().from()).minutes();
        if (!inbound.destination().equals(outbound.origin())) {
            problems.error(
                    place,
                    "%s lands at %s, but %s leaves from %s."
                            .formatted(inbound.name(), inbound.destination(), outbound.name(), outbound.origin()),
                    "Put the flights in order, or add the transfer to " + OtherServicesTable.TABLE.file() + ".",
                    Cause.recurring("gap"));
            return false;
        }
        if (minutes < 0) {
            problems.error(
                    place,
                    "%s leaves %s minutes before %s lands.".formatted(outbound.name(), -minutes, inbound.name()),
                    "Put the flights in order, and check their dates.",
                    Cause.recurring("order"));
            return false;
        }
        int least = minConnections.getOrDefault(
                outbound.origin(), scenario.bookings().minConnection());
        if (minutes < least) {
            problems.warn(
                    place,
                    "There are %s minutes from %s to %s, and min_connection is %s."
                            .formatted(minutes, inbound.name(), outbound.name(), least),
                    "Those passengers are taken to need no more.",
                    Cause.recurring("short connection"));
        }
        return true;
    }

    /** By the great-circle distance from the origin to the destination or the far end, if the packaged table has those airports. */
    private static Optional<Haul> haulOf(List<Trip> path) {
        Optional<AirportDirectory.Site> start =
                AirportDirectory.find(path.get(0).origin());
        boolean isRoundTrip =
                path.get(0).origin().equals(path.get(path.size() - 1).destination());
        List<Trip> out = isRoundTrip ? path.subList(0, (path.size() + 1) / 2) : path;
        int flying = out.stream().mapToInt(trip -> trip.block().minutes()).sum();
        return AirportDirectory.find(out.get(out.size() - 1).destination())
                .flatMap(end -> start.map(end::kilometresTo))
                .filter(distance -> distance <= (double) MOST_KILOMETRES_A_MINUTE * flying)
                .map(Haul::ofKilometres);
    }
}
