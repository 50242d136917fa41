package io.tailswap.internal.rules;

import io.tailswap.internal.fixture.RandomConstraints;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.model.scenario.Route;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.SimulationSettings;
import io.tailswap.internal.model.scenario.Slot;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A seeded day of up to five aircraft on which nothing is random. Between them such days use every rule. */
public final class CertainDay {
    static final double BREACH_PRICE = 10_000_000;

    private static final List<String> AIRPORTS = List.of("HUB", "AAA", "BBB");
    private static final int MIN_TURN = 30;
    private static final int RUNWAYS = 10;
    private static final int MOST_FLIGHTS = 13;
    private static final SimulationSettings NO_VARIANCE = new SimulationSettings(
            new SimulationSettings.RunwayService(1, 0, 0),
            new SimulationSettings.Diversion(30, 0, 60),
            new SimulationSettings.Failure(10, 1e9));

    private final SplittableRandom random;
    private final Period window;
    private final List<Flight> flights = new ArrayList<>();
    private final List<Aircraft> fleet = new ArrayList<>();
    private final List<PlannedCheck> checks = new ArrayList<>();
    private final List<Disruption> disruptions = new ArrayList<>();

    private CertainDay(long seed) {
        random = new SplittableRandom(seed);
        window = Timetable.period("09:00", random.nextInt(4) == 0 ? "13:30" : "19:00");
    }

    public static Scenario of(long seed) {
        return new CertainDay(seed).build();
    }

    /** Such a day with the constraints that an airline can state. Some of the short days allow ferries. */
    public static Scenario constrained(long seed) {
        Scenario day = RandomConstraints.addedTo(of(seed), seed);
        boolean ferries = day.window().minutes() < 300 && day.flights().size() <= 8;
        return day.toBuilder()
                .recovery(day.recovery()
                        .withRemedies(new RecoveryRules.Remedies(
                                ferries, 1, day.recovery().remedies().typeSwaps())))
                .build();
    }

    /** A timetable on which every turn takes 30 minutes, and every flight its block time. */
    public static Scenario withoutVariance(Scenario day) {
        return day.toBuilder()
                .simulation(NO_VARIANCE)
                .airports(day.airports().stream()
                        .map(airport -> airport(airport.code(), 0))
                        .toList())
                .routes(day.flights().stream()
                        .map(flight -> new Route(
                                flight.origin(), flight.destination(), flight.blockMinutes(), Double.POSITIVE_INFINITY))
                        .distinct()
                        .toList())
                .build();
    }

    private Scenario build() {
        for (int tail = random.nextInt(2, 6); tail > 0; tail--) {
            addAircraft(
                    "T" + tail, Math.min(MOST_FLIGHTS - flights.size(), random.nextInt(flights.isEmpty() ? 2 : 0, 5)));
        }
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            disruptions.add(disruption());
        }
        // Only with count_taxiing does the planner allow for taxiing next to a closure.
        boolean countTaxiing = random.nextInt(3) == 0;
        boolean closes = disruptions.stream()
                .anyMatch(each -> each instanceof Disruption.Closure || each instanceof Disruption.Weather);
        int taxi = countTaxiing || !closes ? 6 : 0;
        return Scenario.builder("certain", window)
                .recovery(new RecoveryRules(
                        1,
                        60 * random.nextInt(1, 4),
                        MIN_TURN,
                        random.nextInt(5) == 0 ? random.nextInt(4) : 50,
                        countTaxiing))
                .costs(new Costs(
                        50,
                        20,
                        910,
                        50 * random.nextInt(1, 6),
                        new Costs.Compensation(45, 10),
                        new Costs.Compensation(90, 25),
                        0,
                        BREACH_PRICE,
                        BREACH_PRICE,
                        Costs.RemedyPrices.DEFAULTS))
                .simulation(NO_VARIANCE)
                .flights(flights)
                .fleet(fleet)
                .airports(AIRPORTS.stream().map(code -> airport(code, taxi)).toList())
                .routes(AIRPORTS.stream()
                        .flatMap(from -> AIRPORTS.stream()
                                .map(to -> new Route(from, to, block(from, to) - 2 * taxi, Double.POSITIVE_INFINITY)))
                        .toList())
                .slots(Stream.generate(this::slot)
                        .limit(Math.max(0, random.nextInt(-2, 4)))
                        .toList())
                .checks(checks)
                .disruptions(disruptions)
                .build();
    }

    private void addAircraft(String tail, int legs) {
        String start = anyAirport();
        String at = start;
        int minute = random.nextInt(-100, 120);
        boolean checked = false;
        for (int leg = 0; leg < legs; leg++) {
            String next = at.equals("HUB") ? AIRPORTS.get(random.nextInt(1, 3)) : "HUB";
            int arrival = minute + block(at, next);
            flights.add(new Flight(
                    "TS" + (flights.size() + 1),
                    at,
                    next,
                    window.at(minute),
                    window.at(arrival),
                    tail,
                    50 * random.nextInt(1, 4)));
            minute = arrival + random.nextInt(10, 90);
            at = next;
            if (!checked && random.nextInt(12) == 0) {
                checked = true;
                int from = random.nextInt(arrival, minute);
                checks.add(new PlannedCheck(
                        tail, at, new Period(window.at(from), window.at(random.nextInt(from + 1, minute + 10)))));
            }
        }
        String end = random.nextInt(8) == 0 ? at : null;
        fleet.add(new Aircraft(tail, random.nextInt(8) == 0 ? "big" : "small", legs == 0 ? start : null, end, 0));
    }

    private Disruption disruption() {
        String flight = flights.get(random.nextInt(flights.size())).name();
        Period period = period();
        return switch (random.nextInt(10)) {
            case 0, 1 -> new Disruption.Closure(anyAirport(), period);
            case 2 -> new Disruption.Weather(anyAirport(), period, 1, 5);
            case 3, 4 -> new Disruption.Delay(flight, random.nextInt(5, 90));
            case 5 -> new Disruption.Cancellation(flight);
            case 6 -> grounding(random.nextInt(3) == 0 ? new Period(period.from(), window.at(2000)) : period);
            default -> grounding(new Period(window.from(), window.at(random.nextInt(10, 200))));
        };
    }

    /** The repair begins once the aircraft has landed, and ends exactly a turn before it is ready. */
    private Disruption grounding(Period wanted) {
        List<String> free = fleet.stream()
                .map(Aircraft::name)
                .filter(tail -> disruptions.stream()
                        .noneMatch(other -> other instanceof Disruption.Grounding grounded
                                && grounded.aircraft().equals(tail)))
                .filter(tail -> flights.stream()
                                .noneMatch(flight -> flight.aircraft().equals(tail)
                                        && flight.departure().isBefore(window.from()))
                        || wanted.from().isAfter(window.at(200)))
                .toList();
        if (free.isEmpty()) {
            return new Disruption.Delay(flights.get(0).name(), 20);
        }
        double repair = Math.max(1, wanted.minutes() - MIN_TURN);
        return new Disruption.Grounding(
                free.get(random.nextInt(free.size())), wanted.from(), wanted.to(), new RepairTime(1e30, repair / 1e30));
    }

    private Slot slot() {
        return new Slot(
                anyAirport(),
                period(),
                random.nextInt(3),
                random.nextBoolean() ? null : Movement.values()[random.nextInt(2)]);
    }

    private static Airport airport(String code, int taxi) {
        Airport usual = Airport.withDefaults(code, ZoneId.of("UTC"), MIN_TURN);
        return new Airport(
                        code,
                        usual.timeZone(),
                        RUNWAYS,
                        RUNWAYS,
                        taxi,
                        taxi,
                        usual.turn(),
                        usual.refuelTurn(),
                        usual.traffic(),
                        usual.repair())
                .withFixedTurn(MIN_TURN);
    }

    private static int block(String from, String to) {
        return from.equals("AAA") || to.equals("AAA") ? 45 : 70;
    }

    private String anyAirport() {
        return AIRPORTS.get(Math.max(0, random.nextInt(-2, 3)));
    }

    private Period period() {
        int from = random.nextInt(-40, 330);
        return new Period(window.at(from), window.at(from + random.nextInt(15, 100)));
    }
}
