package io.tailswap.internal.simulator;

import io.tailswap.internal.fixture.Journeys;
import io.tailswap.internal.fixture.Rosters;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.DayFactor;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Itinerary;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.PrimaryDelay;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.model.scenario.Route;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.SimulationSettings;
import io.tailswap.internal.model.scenario.Slot;
import io.tailswap.internal.model.scenario.Traffic;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small, crowded day on which every feature of the model is likely to matter, with plans for it. */
final class RandomDay {
    /** Clocks in Europe go forward during this window. */
    private static final Instant START = Instant.parse("2026-03-28T19:00:00Z");

    private static final List<String> CODES = List.of("AAA", "BBB", "CCC");
    private static final List<String> ZONES = List.of("Europe/London", "Asia/Kathmandu", "America/Denver");
    private static final int HOURS = 10;

    private final SplittableRandom random;
    private final List<Flight> flights = new ArrayList<>();
    private final List<Aircraft> fleet = new ArrayList<>();
    private final List<Traffic> traffic = new ArrayList<>();
    private final List<PlannedCheck> checks = new ArrayList<>();
    private final List<Disruption> disruptions = new ArrayList<>();
    private final Schedule schedule;

    RandomDay(long seed) {
        this(seed, false, false);
    }

    RandomDay(long seed, boolean withItineraries, boolean withCrews) {
        random = new SplittableRandom(seed);
        for (int tail = random.nextInt(2, 9); tail > 0; tail--) {
            addAircraft("T" + tail);
        }
        CODES.forEach(this::addTrafficAndWeather);
        SimulationSettings settings = new SimulationSettings(
                new SimulationSettings.RunwayService(oneOf(1, 1.3), (int) oneOf(0, 0, 2, 10), oneOf(0, 0, 0, 0.6)),
                new SimulationSettings.Diversion(oneOf(0, 30), oneOf(0, 15), oneOf(0, 60)),
                new SimulationSettings.Failure(oneOf(1, 10), oneOf(400, 30_000)));
        Scenario day = Scenario.builder("random", new Period(START, at(60 * HOURS)))
                .simulation(settings)
                .flights(flights)
                .fleet(fleet)
                .airports(CODES.stream().map(this::airport).toList())
                .routes(List.of(new Route("AAA", "BBB", 40, oneOf(1, 8, Double.POSITIVE_INFINITY))))
                .primaryDelays(primaryDelays())
                .dayFactors(List.of(new DayFactor(
                        0,
                        1,
                        0.5,
                        0,
                        0,
                        0,
                        new DayFactor.Taxi(0.9, 0.3),
                        new DayFactor.Airports(0.05, 0.4),
                        new DayFactor.BacklogLink(6, 0.9, 0.7, 0.02, 0.3),
                        List.of(0.9, 0.8, 1.0, 1.1, 1.2, 0.7, 1.05))))
                .traffic(traffic)
                .slots(slots())
                .checks(checks)
                .disruptions(disruptions)
                .build();
        Scenario booked = withItineraries
                ? Journeys.with(
                                day,
                                IntStream.range(0, 2 * flights.size())
                                        .mapToObj(number -> new Itinerary(
                                                "I" + number,
                                                20,
                                                Journeys.anyPath(day, random, 3).stream()
                                                        .map(Flight::name)
                                                        .toList()))
                                        .toList(),
                                List.of())
                        .build()
                : day;
        schedule = new Schedule(withCrews ? Rosters.atRandom(booked, seed) : booked);
    }

    Schedule schedule() {
        return schedule;
    }

    /** No action, and plans with random tails, delays, cancellations and ferries. The simulation does not need them feasible. */
    List<SimulatedPlan> plans() {
        List<SimulatedPlan> plans = new ArrayList<>(List.of(SimulatedPlan.of(schedule, Plan.noAction(schedule))));
        for (int count = 0; count < 2; count++) {
            SimulatedPlan plan = SimulatedPlan.of(schedule, Plan.of(schedule, this::assignment, ferries()));
            int[] some = IntStream.range(0, schedule.openFlights().size())
                    .filter(flight -> random.nextInt(4) == 0)
                    .toArray();
            plans.add(plan);
            plans.add(plan.withDelays(some, random.doubles(some.length, 0, 40).toArray()));
        }
        return plans;
    }

    /** Curfews and slots that are often full, on two days in three. */
    private List<Slot> slots() {
        return Stream.generate(() -> new Slot(
                        CODES.get(random.nextInt(3)),
                        period(),
                        random.nextInt(3),
                        random.nextBoolean() ? null : Movement.values()[random.nextInt(2)]))
                .limit((long) oneOf(0, 3, 12))
                .toList();
    }

    /** At one airport, on half the days. */
    private List<PrimaryDelay> primaryDelays() {
        return IntStream.range(0, random.nextBoolean() ? 24 : 0)
                .mapToObj(hour -> new PrimaryDelay("AAA", hour, oneOf(0, 10), 0.5, 4, 1))
                .toList();
    }

    private List<Leg> ferries() {
        return IntStream.range(0, random.nextInt(3))
                .mapToObj(number -> new Leg(
                        Flight.ferry(
                                "ferry " + number,
                                "AAA",
                                "BBB",
                                new Period(at(200 * number), at(200 * number + 60)),
                                fleet.get(random.nextInt(fleet.size())).name()),
                        0))
                .toList();
    }

    private Assignment assignment(Flight flight) {
        return switch (random.nextInt(8)) {
            case 0 -> Assignment.CANCELLED;
            case 1 -> new Assignment(fleet.get(random.nextInt(fleet.size())).name(), 0);
            default -> new Assignment(flight.aircraft(), (int) oneOf(0, 0, 5, 60));
        };
    }

    private void addAircraft(String tail) {
        fleet.add(new Aircraft(
                tail,
                Aircraft.DEFAULT_TYPE,
                null,
                null,
                oneOf(0, 300, 31_000),
                random.nextInt(4) > 0
                        ? Aircraft.Limits.NONE
                        : Aircraft.Limits.NONE.withMinTurn(45).withAvailability(at(30), at(500))));
        int airport = random.nextInt(3);
        for (int time = 10 * random.nextInt(-20, 6); time < 60 * HOURS; time += 10 * random.nextInt(7, 14)) {
            int next = (airport + random.nextInt(1, 3)) % 3;
            String name = "F" + flights.size();
            flights.add(new Flight(name, CODES.get(airport), CODES.get(next), at(time), at(time + 60), tail, 100));
            if (random.nextInt(8) == 0) {
                disruptions.add(new Disruption.Delay(name, random.nextInt(150)));
            }
            airport = next;
        }
        while (random.nextInt(3) == 0) {
            Period period = period();
            disruptions.add(
                    new Disruption.Grounding(tail, period.from(), period.to(), new RepairTime(oneOf(0.5, 20), 4)));
        }
        while (random.nextInt(3) == 0) {
            checks.add(new PlannedCheck(tail, CODES.get(random.nextInt(3)), period()));
        }
    }

    private void addTrafficAndWeather(String code) {
        for (int count = (int) oneOf(0, 5, 300, 900); count > 0; count--) {
            Movement movement = random.nextBoolean() ? Movement.ARRIVAL : Movement.DEPARTURE;
            traffic.add(new Traffic(code, movement, at(5 * random.nextInt(-30, 12 * HOURS))));
        }
        while (random.nextInt(5) < 2) {
            disruptions.add(new Disruption.Closure(code, period()));
        }
        while (random.nextInt(5) < 2) {
            disruptions.add(new Disruption.Weather(code, period(), oneOf(0.25, 0.5, 1), oneOf(0, 1, 4)));
        }
    }

    /** Spreads of zero make movements join at the very same instant, which tests the order of ties. */
    private Airport airport(String code) {
        return new Airport(
                code,
                ZoneId.of(ZONES.get(random.nextInt(3))),
                random.nextInt(1, 4),
                random.nextInt(1, 4),
                oneOf(0, 10),
                oneOf(0, 5),
                new Airport.Turn(25, oneOf(0, 4), 20),
                new Airport.Turn(30, oneOf(0, 4), 25),
                new Airport.Punctuality(-15, 15, oneOf(0.7, 2.5, Double.POSITIVE_INFINITY), 5, oneOf(0, 25)),
                new RepairTime(4, 10));
    }

    private Period period() {
        int from = 10 * random.nextInt(-12, 6 * HOURS);
        return new Period(at(from), at(from + 10 * random.nextInt(1, 16)));
    }

    private double oneOf(double... values) {
        return values[random.nextInt(values.length)];
    }

    private static Instant at(int minute) {
        return START.plus(Duration.ofMinutes(minute));
    }
}
