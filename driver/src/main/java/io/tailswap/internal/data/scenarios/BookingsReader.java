package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.input.TableSource;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Bookings;
import io.tailswap.internal.model.scenario.Charge;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Itinerary;
import io.tailswap.internal.model.scenario.OtherService;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads the tables about passengers, and checks them against the rest of a scenario. */
final class BookingsReader {

    private static final Place ITINERARIES = Place.of(ItinerariesTable.TABLE.file());
    private static final Place FLEET = Place.of(AircraftTable.TABLE.file());

    private final Function<Table<?>, List<Entry>> tables;
    private final Entry settings;
    private final Problems problems;
    private final List<Entry> itineraryRows;

    /** The flights whose rows give their passengers. */
    private final Set<String> counted = new HashSet<>();

    BookingsReader(Function<Table<?>, List<Entry>> tables, Entry settings, Problems problems) {
        this.tables = tables;
        this.settings = settings;
        this.problems = problems;
        itineraryRows = tables.apply(ItinerariesTable.TABLE);
    }

    void warnIfEmpty(TableSource file) {
        if (itineraryRows.isEmpty() && problems.hasNoErrors(file.name())) {
            problems.warn(
                    Place.of(file.name()),
                    "There are no itineraries, so passengers are costed flight by flight.",
                    "Add rows, or remove the file.");
        }
    }

    /** With itineraries, a flight has no passengers but theirs unless its row says so. */
    void replaceDefaultLoads(List<Entry> flightRows) {
        for (Entry row : flightRows) {
            if (row.has(FlightsTable.PASSENGERS)) {
                row.find(FlightsTable.NAME).ifPresent(counted::add);
            } else if (!itineraryRows.isEmpty()) {
                row.set(FlightsTable.PASSENGERS, 0);
            }
        }
    }

    /**
     * The scenario with its passengers.
     *
     * @param places of its flights, by name
     * @param allFlightsRead false if some rows of flights.csv have errors
     */
    Scenario addTo(Scenario scenario, Map<String, Place> places, boolean allFlightsRead, KnownNames airports) {
        if (itineraryRows.isEmpty()) {
            refuseWhatNeedsItineraries(scenario);
            return scenario.toBuilder()
                    .bookings(bookingsOf(List.of(), settings.get(SettingKeys.TARIFF), List.of()))
                    .build();
        }
        List<Entry> serviceRows = tables.apply(OtherServicesTable.TABLE);
        List<OtherService> services = OtherServicesTable.read(serviceRows, scenario.flights(), airports, problems);
        Bookings terms = termsWith(services);
        List<Itinerary> itineraries = new ItinerariesTable(
                        scenario.toBuilder().bookings(terms).build(),
                        allFlightsRead && services.size() == serviceRows.size(),
                        problems)
                .read(itineraryRows);
        Map<String, Integer> loads = Itinerary.loads(itineraries);
        Scenario whole = scenario.toBuilder()
                .bookings(terms.withItineraries(itineraries))
                .flights(scenario.flights().stream()
                        .map(flight -> flight.withPassengers(
                                Math.max(flight.passengers(), loads.getOrDefault(flight.name(), 0))))
                        .toList())
                .sectors(SectorsTable.read(tables.apply(SectorsTable.TABLE), airports))
                .endPositions(EndPositionsTable.read(
                        tables.apply(EndPositionsTable.TABLE), scenario.fleet(), airports, problems))
                .build();
        if (problems.hasNoErrors()) {
            checkFlights(scenario, loads, places);
            checkFleet(scenario.fleet());
        }
        return whole;
    }

    private Bookings termsWith(List<OtherService> services) {
        List<Entry> rows = tables.apply(TariffTable.TABLE);
        Place file = Place.of(TariffTable.TABLE.file());
        String name = settings.find(SettingKeys.TARIFF)
                .orElse(rows.isEmpty() ? settings.get(SettingKeys.TARIFF) : Bookings.OWN_TARIFF);
        if (!name.equals(Bookings.OWN_TARIFF)) {
            if (!rows.isEmpty()) {
                problems.warn(
                        file,
                        "The file is not used, since passengers.tariff is " + name + ".",
                        "Set that to own to use it.");
            }
            return bookingsOf(services, name, TariffTable.shipped(name));
        }
        List<Charge> own = TariffTable.read(rows, problems);
        if (problems.hasNoErrors(file.file())
                && own.stream().noneMatch(charge -> charge.kind() == Charge.Kind.GIVEN_UP)) {
            problems.error(
                    file,
                    "The tariff has no row for given_up, so it would be free to leave every passenger behind.",
                    "Add one, or set passengers.tariff to eu261.");
        }
        return bookingsOf(services, name, own);
    }

    private Bookings bookingsOf(List<OtherService> services, String tariffName, List<Charge> tariff) {
        return new Bookings(
                List.of(),
                services,
                tariffName,
                tariff,
                settings.get(SettingKeys.MIN_CONNECTION),
                settings.get(SettingKeys.CLAIM_SHARE));
    }

    private void checkFlights(Scenario scenario, Map<String, Integer> loads, Map<String, Place> places) {
        Map<String, Integer> seats = new HashMap<>();
        scenario.fleet()
                .forEach(aircraft -> Optional.ofNullable(aircraft.limits().seats())
                        .ifPresent(count -> seats.put(aircraft.name(), count)));
        KnownNames names = new KnownNames("flight", places.keySet().stream(), true, problems);
        for (Flight flight : scenario.flights()) {
            Place place = Objects.requireNonNull(places.get(flight.name()));
            int listed = loads.getOrDefault(flight.name(), 0);
            int load = Math.max(listed, flight.passengers());
            flight.terms().continues().forEach(name -> names.check(name, place));
            if (!counted.contains(flight.name()) && listed == 0) {
                problems.warn(
                        place,
                        flight.name() + " is in no itinerary, so it is taken to be empty.",
                        "If it is not, give its passengers.",
                        Cause.recurring("empty flight"));
            } else if (counted.contains(flight.name()) && listed > flight.passengers()) {
                problems.warn(
                        place,
                        "%s has %s passengers here, but %s in its itineraries."
                                .formatted(flight.name(), flight.passengers(), listed),
                        "The itineraries count.",
                        Cause.recurring("more in itineraries"));
            }
            if (load > seats.getOrDefault(flight.aircraft(), load)) {
                problems.warn(
                        place,
                        "%s has %s passengers, and %s has %s seats."
                                .formatted(flight.name(), load, flight.aircraft(), seats.get(flight.aircraft())),
                        "Plans rebook those who find no seat.",
                        Cause.recurring("overbooked"));
            }
        }
    }

    private void checkFleet(List<Aircraft> fleet) {
        boolean anyPriced =
                fleet.stream().anyMatch(aircraft -> aircraft.details().hourlyCost() != null);
        for (Aircraft aircraft : fleet) {
            Integer seats = aircraft.limits().seats();
            int premium = aircraft.details().firstSeats() + aircraft.details().businessSeats();
            if (seats == null) {
                problems.warn(
                        FLEET,
                        "The seats of %s are not given, so it is taken to hold the largest load of its type."
                                .formatted(aircraft.name()),
                        "Add the column seats.",
                        Cause.single("no seats"));
            } else if (premium > seats) {
                problems.error(
                        FLEET,
                        "%s has %s seats in first and business class, but %s in all."
                                .formatted(aircraft.name(), premium, seats),
                        "Count every cabin in seats.",
                        Cause.recurring("cabins"));
            }
            if (anyPriced && aircraft.details().hourlyCost() == null) {
                problems.error(
                        FLEET,
                        aircraft.name() + " has no hourly_cost, but other aircraft have one.",
                        "Give it one, or it would seem to fly for nothing.",
                        Cause.recurring("no hourly cost"));
            }
        }
    }

    /** The integer program knows none of these, and plans days without itineraries alone. */
    private void refuseWhatNeedsItineraries(Scenario scenario) {
        if (!problems.hasNoErrors(ITINERARIES.file())) {
            return;
        }
        String remedy = "Add " + ITINERARIES.file() + ", or leave this out.";
        if (scenario.recovery().remedies().extraFlights()) {
            problems.error(
                    settings.placeOf(SettingKeys.EXTRA_FLIGHTS),
                    "recovery.extra_flights is true, but there are no itineraries.",
                    remedy);
        }
        if (scenario.checks().stream().anyMatch(check -> check.maxFlying() != null)) {
            problems.error(
                    Place.of(MaintenanceTable.TABLE.file()),
                    "max_flying can be kept only on a day with itineraries.",
                    remedy);
        }
        if (scenario.fleet().stream().anyMatch(aircraft -> aircraft.details().minTransit() != null)
                && scenario.flights().stream()
                        .anyMatch(flight -> !flight.terms().continues().isEmpty())) {
            problems.error(FLEET, "min_transit can be kept only on a day with itineraries.", remedy);
        }
        if (scenario.fleet().stream().anyMatch(aircraft -> aircraft.details().hourlyCost() != null)) {
            problems.warn(FLEET, "hourly_cost is not counted, since there are no itineraries.", remedy);
        }
    }
}
