package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is known of a disrupted day.
 *
 * <p>Every list is put in a canonical order, so the order of input rows cannot reach a result. Aircraft and airports
 * that flights name but the lists lack are added with their defaults.
 *
 * @param window the period in which flights may be changed
 * @param inForce null unless the flights are as a plan in force has them
 */
public record Scenario(
        String name,
        ZoneId timeZone,
        Period window,
        RecoveryRules recovery,
        Costs costs,
        SimulationSettings simulation,
        List<Flight> flights,
        List<Aircraft> fleet,
        List<Airport> airports,
        List<Route> routes,
        List<PrimaryDelay> primaryDelays,
        List<DayFactor> dayFactors,
        List<Traffic> traffic,
        List<Slot> slots,
        List<PlannedCheck> checks,
        List<Disruption> disruptions,
        Bookings bookings,
        List<Sector> sectors,
        List<EndPosition> endPositions,
        Crews crews,
        @Nullable PlanInForce inForce)
        implements Serializable {

    public Scenario {
        flights = sorted(flights, Comparator.comparing(Flight::departure).thenComparing(Flight::name));
        fleet = completed(
                fleet,
                Aircraft::name,
                flights.stream().filter(Flight::hasAircraft).map(Flight::aircraft),
                Aircraft::withDefaults);
        airports = completed(
                airports,
                Airport::code,
                Stream.concat(airportsNamed(flights, fleet), checks.stream().map(PlannedCheck::airport)),
                code -> Airport.withDefaults(code, timeZone, recovery.minTurn()));
        routes = sorted(routes, Comparator.comparing(Route::origin).thenComparing(Route::destination));
        primaryDelays = sorted(
                primaryDelays, Comparator.comparing(PrimaryDelay::airport).thenComparing(PrimaryDelay::hour));
        dayFactors = sorted(dayFactors, Comparator.comparing(DayFactor::hour));
        traffic = sorted(
                traffic,
                Comparator.comparing(Traffic::airport)
                        .thenComparing(Traffic::movement)
                        .thenComparing(Traffic::time));
        slots = sorted(
                slots,
                Comparator.comparing(Slot::airport).thenComparing(Slot::period).thenComparing(Slot::toString));
        checks = sorted(checks, Comparator.comparing(PlannedCheck::aircraft).thenComparing(PlannedCheck::period));
        disruptions = sorted(disruptions, Comparator.comparing(Disruption::toString));
        sectors = sorted(sectors, Comparator.comparing(Sector::origin).thenComparing(Sector::destination));
        endPositions = sorted(endPositions, Comparator.comparing(EndPosition::toString));
    }

    /** Whether passengers are costed by their journeys, and not flight by flight. */
    public boolean hasItineraries() {
        return !bookings.itineraries().isEmpty();
    }

    /** Whether a plan is in force, and is to stay so for as long as it can be flown. */
    public boolean keepsPlanInForce() {
        return inForce != null && !inForce.isReconsidered();
    }

    public boolean hasCrews() {
        return !crews.members().isEmpty();
    }

    /** The disruptions of one kind. */
    public <D extends Disruption> List<D> disruptions(Class<D> kind) {
        return disruptions.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Every period in which an airport is shut, whether by a closure or by weather that amounts to one. */
    public List<Disruption.Closure> closures() {
        Stream<Disruption.Closure> byWeather = disruptions(Disruption.Weather.class).stream()
                .filter(Disruption.Weather::closesAirport)
                .map(weather -> new Disruption.Closure(weather.airport(), weather.period()));
        return Stream.concat(disruptions(Disruption.Closure.class).stream(), byWeather)
                .toList();
    }

    /** A builder with every optional part at its default. */
    public static ScenarioBuilder builder(String name, Period window) {
        return new ScenarioBuilder(name, window);
    }

    public ScenarioBuilder toBuilder() {
        return builder(name, window)
                .timeZone(timeZone)
                .recovery(recovery)
                .costs(costs)
                .simulation(simulation)
                .flights(flights)
                .fleet(fleet)
                .airports(airports)
                .routes(routes)
                .primaryDelays(primaryDelays)
                .dayFactors(dayFactors)
                .traffic(traffic)
                .slots(slots)
                .checks(checks)
                .disruptions(disruptions)
                .bookings(bookings)
                .sectors(sectors)
                .endPositions(endPositions)
                .crews(crews)
                .inForce(inForce);
    }

    private static Stream<String> airportsNamed(List<Flight> flights, List<Aircraft> fleet) {
        return Stream.concat(
                flights.stream().flatMap(flight -> Stream.of(flight.origin(), flight.destination())),
                fleet.stream()
                        .flatMap(aircraft -> Stream.concat(
                                Stream.ofNullable(aircraft.airport()), Stream.ofNullable(aircraft.endAirport()))));
    }

    private static <T> List<T> sorted(List<T> values, Comparator<T> order) {
        return values.stream().sorted(order).toList();
    }

    private static <T> List<T> completed(
            List<T> given, Function<T, String> key, Stream<String> needed, Function<String, T> fallback) {
        Map<String, T> byKey = new TreeMap<>();
        given.forEach(value -> byKey.put(key.apply(value), value));
        needed.forEach(name -> byKey.computeIfAbsent(name, fallback));
        return List.copyOf(byKey.values());
    }

    /** A time as messages give it: "14:05", on the scenario's clock. */
    public String clock(Instant time) {
        return DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT).format(time.atZone(timeZone));
    }

    /** A period in the same way: "from 14:05 to 16:00". */
    public String span(Period period) {
        return "from " + clock(period.from()) + " to " + clock(period.to());
    }
}
