package io.tailswap.internal.planner;

import io.tailswap.internal.fixture.RandomConstraints;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded days of two or three aircraft, small enough to enumerate, that between them use every rule. */
final class TinyDays {
    private static final List<String> AIRPORTS = List.of("HUB", "AAA", "BBB");

    private static final Period WINDOW = Timetable.period("06:00", "13:00");

    private final Random random;
    private final int mostFlights;
    private final List<Flight> flights = new ArrayList<>();
    private final List<Aircraft> fleet = new ArrayList<>();

    private TinyDays(long seed, int mostFlights) {
        this.mostFlights = mostFlights;
        random = new Random(seed * 0x9e3779b97f4a7c15L);
    }

    static Scenario day(long seed) {
        return new TinyDays(seed, 6).build();
    }

    static Scenario constrainedDay(long seed) {
        return RandomConstraints.addedTo(new TinyDays(seed, 5).build(), seed);
    }

    /** Smaller still, and with steps of an hour, since ferries multiply the plans. */
    static Scenario dayWithFerries(long seed) {
        Scenario plain = new TinyDays(seed, 3).build();
        Scenario day = seed % 2 == 0 ? plain : RandomConstraints.addedTo(plain, seed);
        Costs costs = day.costs();
        RecoveryRules.Remedies remedies =
                new RecoveryRules.Remedies(true, 1, day.recovery().remedies().typeSwaps());
        return Scenario.builder("ferries", Timetable.period("06:00", "10:30"))
                .flights(day.flights())
                .fleet(day.fleet())
                .airports(day.airports())
                .slots(day.slots())
                .checks(day.checks())
                .disruptions(day.disruptions())
                .recovery(new RecoveryRules(60, 120, 20, day.recovery().maxExchanges()).withRemedies(remedies))
                .costs(new Costs(
                        costs.delayMinute(),
                        20,
                        910,
                        100,
                        costs.departureCompensation(),
                        costs.arrivalCompensation(),
                        0,
                        0,
                        0,
                        new Costs.RemedyPrices(500, 10, 500, 50, 100)))
                .build();
    }

    private Scenario build() {
        int tails = 2 + random.nextInt(2);
        for (int tail = 1; tail <= tails; tail++) {
            addRotation("A" + tail, Math.min(mostFlights - flights.size(), 1 + random.nextInt(3)));
        }
        List<Slot> slots = new ArrayList<>();
        while (random.nextInt(3) == 0) {
            slots.add(new Slot(
                    airport(),
                    period(),
                    random.nextInt(3),
                    random.nextBoolean() ? null : Movement.values()[random.nextInt(2)]));
        }
        List<PlannedCheck> checks = new ArrayList<>();
        fleet.stream()
                .filter(aircraft -> random.nextInt(6) == 0)
                .forEach(aircraft -> checks.add(
                        new PlannedCheck(aircraft.name(), airport(), random.nextBoolean() ? period() : shortPeriod())));
        Costs costs = new Costs(
                random.nextInt(8) == 0 ? 0 : 50,
                20,
                910,
                25 * random.nextInt(5),
                new Costs.Compensation(60, 10),
                new Costs.Compensation(90, 25 * random.nextInt(3)),
                5000);
        return Scenario.builder("tiny", WINDOW)
                .recovery(new RecoveryRules(
                        30, 30 * (2 + random.nextInt(2)), 20, random.nextInt(4) == 0 ? random.nextInt(3) : 50))
                .costs(costs)
                .flights(flights)
                .fleet(fleet)
                .slots(slots)
                .checks(checks)
                .disruptions(Stream.generate(this::disruption)
                        .limit(1 + random.nextInt(2))
                        .toList())
                .build();
    }

    private void addRotation(String tail, int legs) {
        String start = random.nextInt(4) == 0 ? airport() : "HUB";
        String at = start;
        int minute = 10 * random.nextInt(12) - 20;
        for (int leg = 0; leg < legs; leg++) {
            String next = at.equals("HUB") ? AIRPORTS.get(1 + random.nextInt(2)) : "HUB";
            int block = 30 + 10 * random.nextInt(4);
            flights.add(new Flight(
                    "TS" + (flights.size() + 1),
                    at,
                    next,
                    WINDOW.at(minute),
                    WINDOW.at(minute + block),
                    tail,
                    50 * (1 + random.nextInt(3))));
            minute += block + 5 * random.nextInt(13);
            at = next;
        }
        String end = random.nextInt(5) > 0 ? null : random.nextInt(4) == 0 ? airport() : at;
        fleet.add(new Aircraft(tail, random.nextInt(8) == 0 ? "big" : "small", legs == 0 ? start : null, end, 0));
    }

    private Disruption disruption() {
        String tail = fleet.get(random.nextInt(fleet.size())).name();
        String flight = flights.get(random.nextInt(flights.size())).name();
        Period period = period();
        RepairTime repair = new RepairTime(50, 3);
        return switch (random.nextInt(8)) {
            case 0 -> new Disruption.Closure(airport(), period);
            case 1 -> new Disruption.Delay(flight, 10 + random.nextInt(60));
            case 2 -> new Disruption.Cancellation(flight);
            case 4 -> new Disruption.Grounding(tail, period.from(), WINDOW.at(600), repair);
            case 3 -> new Disruption.Grounding(tail, period.from(), period.to(), repair);
            default -> new Disruption.Grounding(tail, WINDOW.from(), WINDOW.at(60 + 10 * random.nextInt(12)), repair);
        };
    }

    private String airport() {
        return AIRPORTS.get(Math.max(0, random.nextInt(4) - 1));
    }

    /** Shorter than a turn. */
    private Period shortPeriod() {
        int from = 5 * random.nextInt(40);
        return new Period(WINDOW.at(from), WINDOW.at(from + 5 + 5 * random.nextInt(3)));
    }

    private Period period() {
        int from = 10 * random.nextInt(26) - 20;
        return new Period(WINDOW.at(from), WINDOW.at(from + 30 + 10 * random.nextInt(7)));
    }
}
