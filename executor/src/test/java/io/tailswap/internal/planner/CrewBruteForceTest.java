package io.tailswap.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Rosters;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Crews;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Holds the planner to an enumeration of all aircraft, delays and crews. Every time is a multiple of 30, so some cheapest plan's are too. */
class CrewBruteForceTest {
    private static final int DAYS = Integer.getInteger("tailswap.days", 60);
    /** On these days, the cheapest plan has exchanges that save less than their price. */
    private static final long[] SAVING_LITTLE = {180, 433, 483};

    private static final int STEP = 30;
    private static final int MAX_DELAY = 90;
    private static final int CONNECTION = 60;
    private static final Crews.Prices PRICES = Crews.NONE.prices();

    @Test
    void tinyDaysMatchBruteForce() {
        Map<Long, List<Double>> differing = new TreeMap<>();
        List<PlanFigures> found = new ArrayList<>();
        for (long seed : LongStream.concat(LongStream.range(0, DAYS), LongStream.of(SAVING_LITTLE))
                .toArray()) {
            Schedule schedule = new Schedule(dayOf(new SplittableRandom(seed)));
            double least = leastCost(schedule);
            FrontierPlan plan = CrewPlanningTest.cheapest(schedule);
            double cost = plan.broken().isEmpty() ? plan.figures().cost() : Double.POSITIVE_INFINITY;
            if (cost != least) {
                differing.put(seed, List.of(cost, least));
            }
            found.add(plan.figures());
        }

        assertThat(differing).isEmpty();
        assertThat(found)
                .anyMatch(plan -> plan.crews().reserves() > 0)
                .anyMatch(plan -> plan.crews().deadheads() > 0)
                .anyMatch(plan -> plan.crews().changes() > 0 && plan.crews().reserves() == 0)
                .anyMatch(plan -> plan.exchanges() > 0)
                .anyMatch(plan -> plan.cancellations() > 0);
    }

    /** Three round trips from a hub, on two aircraft, with a legal schedule for the crews. */
    private static Scenario dayOf(SplittableRandom random) {
        Period window = Timetable.period("05:00", "24:00");
        List<Flight> flights = tripsIn(window, random);
        boolean changes = random.nextBoolean()
                && new Period(flights.get(3).arrival(), flights.get(4).departure()).minutes() >= CONNECTION;
        List<String> lines = new ArrayList<>(
                changes
                        ? List.of("C1: TS1 TS2", "C2: TS3 TS4 TS5 TS6")
                        : List.of("C1: TS1 TS2 TS5 TS6", "C2: TS3 TS4"));
        int period = 60
                + new Period(
                                flights.get(changes ? 2 : 0).departure(),
                                flights.get(5).arrival())
                        .minutes()
                + STEP * random.nextInt(2);
        Scenario day = Rosters.on(
                Scenario.builder("tiny", window)
                        .flights(flights)
                        .recovery(new RecoveryRules(STEP, MAX_DELAY, STEP, 50))
                        .build(),
                Rosters.flatLimit(period),
                lines.toArray(String[]::new));
        List<Crew> crews = new ArrayList<>(day.crews().members());
        if (random.nextInt(3) > 0) {
            crews.add(new Crew(
                    "R1",
                    random.nextInt(4) == 0 ? flights.get(0).destination() : "HUB",
                    window.at(STEP * random.nextInt(8)),
                    true,
                    List.of(),
                    false));
        }
        List<Disruption> disruptions = new ArrayList<>(List.of(
                random.nextBoolean()
                        ? new Disruption.Delay("TS" + random.nextInt(1, 7), STEP * random.nextInt(1, 4))
                        : Groundings.until(
                                "A" + random.nextInt(2),
                                window.from(),
                                window.at(STEP * random.nextInt(4, 10)),
                                STEP)));
        if (random.nextInt(3) == 0) {
            disruptions.add(new Disruption.Sickness("C" + random.nextInt(1, 3), window.at(STEP * random.nextInt(14))));
        }
        return day.toBuilder()
                .crews(new Crews(crews, "own", day.crews().limits(), CONNECTION, 60, PRICES))
                .disruptions(disruptions)
                .build();
    }

    private static List<Flight> tripsIn(Period window, SplittableRandom random) {
        List<Flight> flights = new ArrayList<>();
        int[] free = {STEP * random.nextInt(2, 5), STEP * random.nextInt(2, 8)};

        for (int trip = 0; trip < 3; trip++) {
            String spoke = random.nextBoolean() ? "AAA" : "BBB";
            for (String origin : List.of("HUB", spoke)) {
                flights.add(new Flight(
                        "TS" + (flights.size() + 1),
                        origin,
                        origin.equals("HUB") ? spoke : "HUB",
                        window.at(free[trip % 2]),
                        window.at(free[trip % 2] + 60),
                        "A" + trip % 2,
                        10 * random.nextInt(1, 8)));
                free[trip % 2] += 60 + STEP * random.nextInt(1, 3);
            }
        }
        return flights;
    }

    private static double leastCost(Schedule schedule) {
        Schedule plain =
                new Schedule(schedule.scenario().toBuilder().crews(Crews.NONE).build());
        List<Plan> plans = new ArrayList<>();
        enumerate(plain, new ArrayList<>(), plans);
        double least = Double.POSITIVE_INFINITY;
        for (Plan plan : plans) {
            double cost = PlanFigures.of(plain, plan).cost();
            if (cost < least && FeasibilityCheck.violations(plain, plan).isEmpty()) {
                least = Math.min(least, cost + leastCrewCost(schedule, plan));
            }
        }
        return least;
    }

    /** Whether an aircraft leaves the hub as often as it comes back, which is quick to see. */
    private static boolean endsAtHub(List<Flight> flights, List<Assignment> chosen, String tail) {
        int away = 0;
        for (int i = 0; i < flights.size(); i++) {
            away += !tail.equals(chosen.get(i).aircraft())
                    ? 0
                    : flights.get(i).origin().equals("HUB") ? 1 : -1;
        }
        return away == 0;
    }

    /** Every plan in which no aircraft is on two flights at once, and both could end at the hub. */
    private static void enumerate(Schedule schedule, List<Assignment> chosen, List<Plan> plans) {
        List<Flight> flights = schedule.openFlights();
        if (chosen.size() == flights.size()) {
            if (endsAtHub(flights, chosen, "A0") && endsAtHub(flights, chosen, "A1")) {
                plans.add(Plan.of(schedule, chosen));
            }
            return;
        }
        Flight flight = flights.get(chosen.size());
        List<Assignment> choices = new ArrayList<>(List.of(Assignment.CANCELLED));
        for (int delay = schedule.givenDelay(flight); delay <= MAX_DELAY; delay += STEP) {
            Period busy = new Period(
                    flight.delayedBy(delay - STEP).from(),
                    flight.delayedBy(delay + STEP).to());
            for (String tail : List.of("A0", "A1")) {
                if (IntStream.range(0, chosen.size())
                        .noneMatch(i -> tail.equals(chosen.get(i).aircraft())
                                && flights.get(i)
                                        .delayedBy(chosen.get(i).delay())
                                        .overlaps(busy))) {
                    choices.add(new Assignment(tail, delay));
                }
            }
        }
        for (Assignment choice : choices) {
            chosen.add(choice);
            enumerate(schedule, chosen, plans);
            chosen.remove(chosen.size() - 1);
        }
    }

    /** By dynamic programming over the sets of legs that the first so many crews fly. */
    private static double leastCrewCost(Schedule schedule, Plan plan) {
        List<Leg> legs = plan.legs().sorted(Comparator.comparing(Leg::block)).toList();
        Map<Integer, Double> costs = Map.of(0, 0.0);
        for (Crew crew : schedule.scenario().crews().members()) {
            Map<Integer, Double> own = new HashMap<>();
            new Walker(schedule, plan, legs, crew, own).walk(-1, 0, 0);
            Map<Integer, Double> joined = new HashMap<>();
            costs.forEach((flown, cost) -> own.forEach((more, added) -> {
                if ((flown & more) == 0) {
                    joined.merge(flown | more, cost + added, Math::min);
                }
            }));
            costs = joined;
        }
        return costs.getOrDefault((1 << legs.size()) - 1, Double.POSITIVE_INFINITY);
    }

    /** Every line of one crew, by the rules as the manual states them. No day is long enough for a rest. */
    private record Walker(Schedule schedule, Plan plan, List<Leg> legs, Crew crew, Map<Integer, Double> costs) {
        void walk(int last, int flown, double cost) {
            Instant report = crew.reserve()
                    ? crew.report()
                    : schedule.flightsOf(crew).get(0).departure().minusSeconds(3600);
            Instant sick = schedule.scenario().disruptions(Disruption.Sickness.class).stream()
                    .filter(one -> one.crew().equals(crew.name()))
                    .map(Disruption.Sickness::from)
                    .findFirst()
                    .orElse(Instant.MAX);
            String airport = last < 0 ? crew.base() : legs.get(last).flight().destination();
            costs.merge(
                    flown, cost + (airport.equals(crew.base()) || sick != Instant.MAX ? 0 : PRICES.away()), Math::min);
            for (int next = last + 1; next < legs.size(); next++) {
                Leg leg = legs.get(next);
                if (leg.flight().origin().equals(airport)
                        && !leg.block().from().isBefore(readyFor(next, last, report))
                        && !leg.block().to().isAfter(sick)) {
                    double called = cost + (last < 0 && crew.reserve() ? PRICES.reserve() : 0);
                    walk(next, flown, called + PRICES.deadhead());
                    if (new Period(report, leg.block().to()).minutes()
                            <= schedule.scenario().crews().limits().get(0).period(1)) {
                        walk(
                                next,
                                flown | 1 << next,
                                called + (leg.flight().staffing().crew().equals(crew.name()) ? 0 : PRICES.change()));
                    }
                }
            }
        }

        private Instant readyFor(int next, int last, Instant report) {
            return last < 0
                    ? report.plusSeconds(3600)
                    : legs.get(last).block().to().plusSeconds(tailOf(last).equals(tailOf(next)) ? 0 : 60 * CONNECTION);
        }

        private String tailOf(int leg) {
            return plan.assignmentOf(legs.get(leg).flight()).aircraft();
        }
    }
}
