package io.tailswap.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.fixture.Journeys;
import io.tailswap.internal.fixture.Rosters;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.CrewCheck;
import io.tailswap.internal.model.plan.CrewDay;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.KnockOnDelays;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.PassengerFigures;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.CrewRules;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Bookings;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.planner.Frontier;
import io.tailswap.internal.planner.FrontierPlan;
import io.tailswap.internal.planner.Planner;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.planner.SolverSource;
import io.tailswap.internal.planner.annealing.Rebooker;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.FlightOutcomes;
import io.tailswap.internal.simulator.Output;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the planner, the baselines, the feasibility check and the simulation to one another on days without variance. */
class OneSetOfRulesTest {
    private static final int DAYS = 1200;
    private static final int CONSTRAINED_DAYS = 600;
    private static final int DAYS_WITH_ITINERARIES = 160;
    private static final int DAYS_WITH_CREWS = Integer.getInteger("tailswap.days", 120);
    private static final int RANDOM_PLANS = 20;
    private static final double TOLERANCE = 0.01;

    /** The simulation flies a plan however late it runs, and an exchange and a broken lock are free, so breaking these can save money. */
    private static final Set<Rule> UNPRICED = EnumSet.of(Rule.MAX_DELAY, Rule.WINDOW, Rule.MAX_EXCHANGES, Rule.LOCKED);

    /** How many days had each feature, so that the test cannot pass by leaving one out. */
    private final Map<String, Integer> seen = new TreeMap<>();

    private int daysBeaten;

    @Test
    void aLegalPlanCostsWhatItSaysAndNoPlanBeatsTheProvenOptimum() {
        for (long seed = 0; seed < DAYS + CONSTRAINED_DAYS; seed++) {
            try {
                checkDay(
                        new Schedule(seed < DAYS ? CertainDay.of(seed) : CertainDay.constrained(seed)),
                        new SplittableRandom(seed));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
            }
        }

        assertThat(seen)
                .containsKeys(Stream.of(Rule.values())
                        .filter(rule -> !EnumSet.of(
                                        Rule.CONNECTION,
                                        Rule.AIRCRAFT_TYPE,
                                        Rule.GIVEN_CANCELLATION,
                                        Rule.BANNED_AIRPORT,
                                        Rule.FERRY,
                                        Rule.NO_CREW,
                                        Rule.CREW_CONNECTION,
                                        Rule.DUTY_PERIOD,
                                        Rule.FLYING_TIME,
                                        Rule.DUTY_FLIGHTS)
                                .contains(rule))
                        .map(Rule::label)
                        .toArray(String[]::new));
        assertThat(seen)
                .containsKeys(
                        "short turn",
                        "reopened flight",
                        "flight after the window",
                        "grounded at the end",
                        "two types",
                        "a ferry flown",
                        "a type swap",
                        "passengers left behind",
                        "a flight given its first aircraft",
                        "a ban",
                        "a turn of a flight's own",
                        "legal random plan");
        assertThat(seen)
                .allSatisfy((feature, count) -> assertThat(count).as(feature).isGreaterThanOrEqualTo(10));
    }

    @Test
    void withItinerariesAPlanCostsWhatItSaysAndIsSeldomBeaten() {
        for (long seed = 0; seed < DAYS_WITH_ITINERARIES; seed++) {
            try {
                checkPassengers(
                        new Schedule(Journeys.atRandom(
                                seed % 2 == 0 ? CertainDay.of(seed) : CertainDay.constrained(seed), seed)),
                        new SplittableRandom(seed));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
            }
        }
        // Annealing proves nothing, so a random plan may be luckier now and then.
        assertThat(daysBeaten).isLessThanOrEqualTo(DAYS_WITH_ITINERARIES / 50);
        assertThat(seen)
                .containsKeys(
                        "a missed connection",
                        "a rebooking",
                        "passengers given up",
                        "an extra flight",
                        "a miss on the day");
        assertThat(seen)
                .allSatisfy((feature, count) -> assertThat(count).as(feature).isGreaterThanOrEqualTo(3));
    }

    @Test
    void withCrewsAPlanIsLegalCostsWhatItSaysAndTheCheckAgreesWithTheRules() {
        for (long seed = 0; seed < DAYS_WITH_CREWS; seed++) {
            Scenario day = seed % 2 == 0 ? CertainDay.of(seed) : CertainDay.constrained(seed);
            try {
                checkCrews(
                        new Schedule(Rosters.atRandom(seed % 3 == 0 ? Journeys.atRandom(day, seed) : day, seed)),
                        new SplittableRandom(seed));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
            }
        }

        assertThat(daysBeaten).isLessThanOrEqualTo(DAYS_WITH_CREWS / 50);
        assertThat(seen)
                .containsKeys(
                        "no-crew",
                        "crew-connection",
                        "duty-period",
                        "flying-time",
                        "legal for crews",
                        "a breach that stands",
                        "a crew changed");
    }

    private void checkCrews(Schedule schedule, SplittableRandom random) {
        FrontierPlan best = new Planner(
                        schedule, PlannerSettings.DEFAULTS.withLimits(Duration.ofSeconds(20), 1), SolverSource.BUILT_IN)
                .run(found -> {})
                .plans()
                .get(0);
        DaySimulation simulation = DaySimulation.plain(schedule, Detail.FULL);
        assertThat(best.broken())
                .noneMatch(breach -> breach.concernsCrew()
                        && schedule.findOpen(breach.flight()).isPresent());
        checkCost(simulation, schedule, best.plan());
        if (best.figures().crews().changes() > 0) {
            note("a crew changed");
        }
        boolean beaten = false;
        for (int count = 0; count < RANDOM_PLANS; count++) {
            Plan flights = count % 2 == 0 ? randomPlan(schedule, random) : best.plan();
            Plan plan = KnockOnDelays.carried(
                    schedule,
                    count % 4 == 0 ? flights : Rosters.shuffled(schedule, flights, random),
                    AircraftRules.Repairs.ON_TIME);
            List<Violation> breaches = FeasibilityCheck.violations(schedule, plan);
            List<Violation> ofCrews = breaches.stream()
                    .filter(breach -> breach.concernsCrew() && !breach.message().endsWith("has no crew"))
                    .toList();
            assertThat(isLegalByCrewRules(schedule, plan))
                    .as("whether %s is legal, given %s", plan, ofCrews)
                    .isEqualTo(ofCrews.isEmpty());
            ofCrews.forEach(breach -> note(breach.rule().label()));
            if (ofCrews.isEmpty()) {
                note(CrewCheck.inSchedule(schedule).isEmpty() ? "legal for crews" : "a breach that stands");
            }
            checkCost(simulation, schedule, plan);
            beaten |= breaches.isEmpty()
                    && (!best.broken().isEmpty()
                            || PlanFigures.of(schedule, plan).cost()
                                    < best.figures().cost() - TOLERANCE);
        }
        daysBeaten += beaten ? 1 : 0;
    }

    private static boolean isLegalByCrewRules(Schedule schedule, Plan plan) {
        CrewDay day = new CrewDay(schedule, plan);
        List<CrewRules> crews = schedule.rules().crews();
        return IntStream.range(0, crews.size())
                .allMatch(crew -> !crews.get(crew).missesLaterFlights(day.endOf(crew))
                        && day.lineOf(crew).stream()
                                .allMatch(boarding ->
                                        crews.get(crew).afterLegal(boarding.before(), boarding.leg()) != null));
    }

    private void checkPassengers(Schedule schedule, SplittableRandom random) {
        PlannerSettings settings = PlannerSettings.DEFAULTS.withLimits(Duration.ofSeconds(20), 1);
        FrontierPlan best = new Planner(schedule, settings, SolverSource.BUILT_IN)
                .run(found -> {})
                .plans()
                .get(0);
        Schedule plain = new Schedule(
                schedule.scenario().toBuilder().bookings(Bookings.NONE).build());
        FrontierPlan blind = new Planner(plain, settings, SolverSource.BUILT_IN)
                .run(found -> {})
                .plans()
                .get(0);
        assertThat(best.broken()).hasSizeLessThanOrEqualTo(blind.broken().size());
        assertThat(new PassengerDay(schedule, best.plan()).impossibleRebookings())
                .isEmpty();
        DaySimulation simulation = DaySimulation.plain(schedule, Detail.FULL);
        checkCost(simulation, schedule, best.plan());

        boolean beaten = false;
        List<Plan> rivals = new ArrayList<>(List.of(blind.plan()));
        Stream.generate(() -> randomPlan(schedule, random))
                .limit(RANDOM_PLANS / 2)
                .forEach(rivals::add);
        for (Plan plan : rivals) {
            Plan flown =
                    Rebooker.applyTo(schedule, KnockOnDelays.carried(schedule, plan, AircraftRules.Repairs.ON_TIME));
            checkCost(simulation, schedule, flown);
            if (FeasibilityCheck.violations(schedule, flown).isEmpty()) {
                boolean isCheaper =
                        PlanFigures.of(schedule, flown).cost() < best.figures().cost() - TOLERANCE;
                assertThat(isCheaper && plan.equals(blind.plan()))
                        .as("whether planning without itineraries is cheaper")
                        .isFalse();
                beaten |= isCheaper;
            }
            double missed = simulate(simulation, schedule, plan).values()[0][Output.MISCONNECTED.index()][0];
            if (missed > PlanFigures.of(schedule, plan).passengers().misconnected()) {
                note("a miss on the day");
            }
        }
        daysBeaten += beaten ? 1 : 0;
        PassengerFigures figures = best.figures().passengers();
        Map.of(
                        "a missed connection",
                        figures.misconnected(),
                        "a rebooking",
                        figures.rebooked(),
                        "passengers given up",
                        figures.givenUp(),
                        "an extra flight",
                        best.figures().extraFlights())
                .forEach((feature, count) -> {
                    if (count > 0) {
                        note(feature);
                    }
                });
    }

    private void checkDay(Schedule schedule, SplittableRandom random) {
        noteFeatures(schedule);
        Frontier frontier = new Planner(
                        schedule, PlannerSettings.DEFAULTS.withLimits(Duration.ofMinutes(5), 2), SolverSource.BUILT_IN)
                .run(found -> {});
        assertThat(frontier.plans()).isNotEmpty().allMatch(FrontierPlan::proven);
        FrontierPlan best = frontier.plans().get(0);
        double optimum = best.figures().cost()
                + CertainDay.BREACH_PRICE
                        * best.broken().stream()
                                .filter(breach -> breach.rule() != Rule.MAX_EXCHANGES)
                                .count();
        noteRemedies(schedule, best);
        boolean comparable = best.broken().stream().noneMatch(breach -> breach.rule() == Rule.LOCKED);
        List<Plan> plans = new ArrayList<>(
                frontier.plans().stream().map(FrontierPlan::plan).toList());
        Stream.of(Baseline.values()).forEach(baseline -> plans.add(baseline.planFor(schedule)));
        for (int count = 0; count < RANDOM_PLANS; count++) {
            plans.add(
                    count % 2 == 0
                            ? randomPlan(schedule, random)
                            : best.plan().withDelays(leg -> Math.max(0, leg.delay() + random.nextInt(-8, 3))));
        }
        DaySimulation simulation = DaySimulation.plain(schedule, Detail.FULL);
        for (Plan plan : plans) {
            Observations day = simulate(simulation, schedule, plan);
            Plan flown = timesFlown(schedule, plan, day);
            List<Violation> breaches = FeasibilityCheck.violations(schedule, flown);
            assertThat(flown)
                    .as("the times of %s", plan)
                    .isEqualTo(KnockOnDelays.carried(schedule, plan, AircraftRules.Repairs.ON_TIME));
            assertThat(breaches)
                    .as("what %s breaks as flown", plan)
                    .allMatch(breach -> breach.rule().isBreakable());
            if (breaches.stream().anyMatch(breach -> breach.rule() == Rule.AVAILABILITY)) {
                // The planner never breaks this rule, not even to keep another.
                assertThat(day.objective(0)[0])
                        .as("the cost of %s", plan)
                        .isGreaterThanOrEqualTo(CertainDay.BREACH_PRICE);
            } else if (comparable && breaches.stream().noneMatch(breach -> UNPRICED.contains(breach.rule()))) {
                assertThat(day.objective(0)[0])
                        .as("the cost of %s against %s", plan, best)
                        .isGreaterThan(optimum - TOLERANCE);
            }
            checkCost(simulation, schedule, plan);
            checkCost(simulation, schedule, flown);
            if (breaches.isEmpty() && !flown.equals(best.plan())) {
                note("legal random plan");
            }
            Violation.rulesOf(FeasibilityCheck.violations(schedule, plan)).forEach(rule -> note(rule.label()));
        }
    }

    /** A plan that breaks nothing, or only end positions, costs its planned cost and their price. */
    private static void checkCost(DaySimulation simulation, Schedule schedule, Plan plan) {
        List<Violation> breaches = FeasibilityCheck.violations(schedule, plan);
        if (breaches.stream().allMatch(breach -> breach.rule() == Rule.END_POSITION)) {
            assertThat(simulate(simulation, schedule, plan).objective(0)[0])
                    .as("the cost of %s", plan)
                    .isCloseTo(
                            PlanFigures.of(schedule, plan).cost() + CertainDay.BREACH_PRICE * breaches.size(),
                            within(TOLERANCE));
        }
    }

    private static Observations simulate(DaySimulation simulation, Schedule schedule, Plan plan) {
        return simulation.replicate(
                List.of(SimulatedPlan.of(schedule, plan)),
                Replications.common(RandomKey.of(1, Purpose.EVALUATION, 0), 0, 1));
    }

    private static Plan timesFlown(Schedule schedule, Plan plan, Observations day) {
        FlightOutcomes outcomes = FlightOutcomes.of(day, 0);
        return plan.withDelays(
                leg -> (int) Math.round(outcomes.meanDepartureDelay(plan.positionOf(schedule, leg.flight()))));
    }

    /** Each flight goes to any aircraft of its type that is at its origin, mostly its own, with little regard for time. */
    private static Plan randomPlan(Schedule schedule, SplittableRandom random) {
        Map<String, String> airports = new TreeMap<>();
        schedule.rotations()
                .forEach(rotation -> airports.put(rotation.aircraft().name(), rotation.startAirport()));
        Map<String, List<Leg>> rotations = new TreeMap<>();
        airports.keySet().forEach(tail -> rotations.put(tail, new ArrayList<>()));
        List<Flight> cancelled = new ArrayList<>();
        for (Flight flight : schedule.openFlights()) {
            List<String> there = airports.keySet().stream()
                    .filter(tail -> airports.get(tail).equals(flight.origin())
                            && schedule.rules().mayFly(tail, flight))
                    .toList();
            if (there.isEmpty() || schedule.isGivenCancelled(flight) || random.nextInt(12) == 0) {
                cancelled.add(flight);
                continue;
            }
            String tail = there.contains(flight.aircraft()) && random.nextBoolean()
                    ? flight.aircraft()
                    : there.get(random.nextInt(there.size()));
            rotations.get(tail).add(new Leg(flight, random.nextInt(4) == 0 ? random.nextInt(70) : 0));
            airports.put(tail, flight.destination());
        }
        return new Plan(rotations, cancelled);
    }

    private void noteFeatures(Schedule schedule) {
        Map.of(
                        "short turn",
                        !schedule.rules().shortTurns().isEmpty(),
                        "reopened flight",
                        !schedule.reopenedFlights().isEmpty(),
                        "flight after the window",
                        schedule.rotations().stream()
                                .anyMatch(rotation -> !rotation.later().isEmpty()),
                        "grounded at the end",
                        schedule.scenario().fleet().stream()
                                .anyMatch(aircraft ->
                                        !schedule.rules().of(aircraft.name()).coversEndPosition()),
                        "two types",
                        schedule.scenario().fleet().stream()
                                        .map(Aircraft::type)
                                        .distinct()
                                        .count()
                                > 1)
                .forEach((feature, present) -> noteIf(present, feature));
    }

    private void noteRemedies(Schedule schedule, FrontierPlan best) {
        Plan plan = best.plan();
        noteIf(best.figures().ferries() > 0, "a ferry flown");
        noteIf(best.figures().leftBehind() > 0, "passengers left behind");
        noteIf(plan.legs().anyMatch(leg -> !leg.flight().hasAircraft()), "a flight given its first aircraft");
        noteIf(plan.legs().anyMatch(leg -> leg.flight().terms().minTurn() != null), "a turn of a flight's own");
        noteIf(
                plan.legs()
                        .anyMatch(leg -> schedule.rules()
                                .fit()
                                .changesType(plan.assignmentOf(leg.flight()).aircraft(), leg.flight())),
                "a type swap");
        noteIf(
                schedule.scenario().fleet().stream()
                        .anyMatch(
                                aircraft -> !aircraft.limits().bannedAirports().isEmpty()),
                "a ban");
    }

    private void noteIf(boolean present, String feature) {
        if (present) {
            note(feature);
        }
    }

    private void note(String feature) {
        seen.merge(feature, 1, Integer::sum);
    }
}
