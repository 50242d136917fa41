package io.tailswap.internal.improvement.rerouting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.improvement.delays.PlanImprover;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.search.pathwise.Pathwise;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Swaps;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import io.tailswap.internal.planner.Planner;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.planner.SolverSource;
import io.tailswap.internal.rules.CertainDay;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SampledDays;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReroutingTest {
    private static final double PRICE = Costs.RemedyPrices.DEFAULTS.exchange();
    private static final RandomKey KEY = RandomKey.of(1, Purpose.EVALUATION, 0);

    @Test
    void onDaysWithoutVarianceARoutesCostIsTheSimulations() {
        int compared = 0;
        for (long seed = 0; seed < 200; seed++) {
            Schedule schedule = new Schedule(CertainDay.constrained(seed));
            Plan start = Baseline.CONTROLLER.planFor(schedule);
            if (FeasibilityCheck.violations(schedule, start).isEmpty()) {
                RoutingProblem problem = new RoutingProblem(schedule, start);
                RouteCosts costs = costsOn(problem, start, 4);
                assertThat(total(problem, costs, problem.startRoutes()))
                        .as("seed %s", seed)
                        .isCloseTo(mean(schedule, problem.planOf(problem.startRoutes(), costs), 1), within(0.01));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(50);
    }

    @Test
    void onAGeneratedDayItIsWithinOnePercentOfTheSimulations() {
        Schedule schedule = new Schedule(DayGenerator.generate(20, DisruptionKind.GROUNDING, 3));
        Plan plan = new Rerouter(schedule, Objective.MEAN, 1, 0.2).reroute(Baseline.CONTROLLER.planFor(schedule), 50);
        RoutingProblem problem = new RoutingProblem(schedule, plan);
        RouteCosts costs = costsOn(problem, plan, 500);

        assertThat(total(problem, costs, problem.startRoutes()))
                .isCloseTo(mean(schedule, problem.planOf(problem.startRoutes(), costs), 500), withinPercentage(1));
    }

    @Test
    void annealingFindsTheBestRoutesThatEnumerationFinds() {
        int improved = 0;
        for (long seed = 0; seed < 60; seed++) {
            Schedule schedule = tinyDay(new SplittableRandom(seed));
            Plan start = Plan.noAction(schedule);
            RoutingProblem problem = new RoutingProblem(schedule, start);
            RouteCosts costs = costsOn(problem, start, 64);
            int limit = seed % 3 == 0 ? 3 : 50;

            int[][] found = new Annealing(problem, costs, limit, new SplittableRandom(seed))
                    .run(new Round(64, 3000, 4, true), 1);

            double best =
                    new Enumeration(problem, costs, PRICE, limit).least(0, new int[problem.tails()][0], new BitSet());
            assertThat(valueOf(problem, costs, found)).as("seed %s", seed).isCloseTo(best, within(1e-6));
            improved += best < valueOf(problem, costs, problem.startRoutes()) - 1 ? 1 : 0;
        }
        assertThat(improved).isGreaterThan(15);
    }

    @Test
    void generatedRoutesAloneFindWhatEnumerationFinds() {
        int improved = 0;
        int best = 0;
        for (long seed = 0; seed < 60; seed++) {
            Schedule schedule = tinyDay(new SplittableRandom(seed));
            Plan start = Plan.noAction(schedule);
            RoutingProblem problem = new RoutingProblem(schedule, start);
            RouteCosts costs = costsOn(problem, start, 64);
            int limit = seed % 3 == 0 ? 3 : 50;
            Routing routing = new Routing(problem, problem.startRoutes(), new RouteCostCache(costs, 0));
            RouteSelection selection = new RouteSelection(problem, routing, List.of(), limit, 1);
            selection.generateRoutes(costs);
            selection.improve();

            double found = valueOf(problem, costs, routing.routes());
            double least =
                    new Enumeration(problem, costs, PRICE, limit).least(0, new int[problem.tails()][0], new BitSet());
            double before = valueOf(problem, costs, problem.startRoutes());
            assertThat(routing.exchanges()).isLessThanOrEqualTo(limit);
            assertThat(found).as("seed %s", seed).isBetween(least - 1e-6, before + 1e-6);
            improved += least < before - 1 ? 1 : 0;
            best += least < before - 1 && found < least + 1e-6 ? 1 : 0;
        }
        // Routes are generated for the linear program only, so a whole combination can be missed.
        assertThat(best).isGreaterThan(15).isGreaterThanOrEqualTo(improved * 8 / 10);
    }

    @Test
    void aDelayOfAMinuteOrTwoIsKeptOnlyIfItIsNeeded() {
        Schedule schedule = new Schedule(
                Timetable.of("A1: BHX 06:00 NTE 07:00", "A2: BHX 06:30 NTE 07:30", "A3: BHX 07:00 NTE 08:00")
                        .disruptions(List.of(new Disruption.Delay("TS2", 2)))
                        .build());
        PlanImprover improver = new PlanImprover(schedule, new Pathwise(Map.of()), Objective.MEAN, 0, Variables.ALL, 1);

        Plan plainer = improver.withoutSlightDelays(Timetable.plan(schedule, "TS1 +2, TS2 +2, TS3 +3"));

        assertThat(Timetable.describe(schedule, plainer)).isEqualTo("TS2 +2, TS3 +3");
    }

    @Test
    void theBoundIsNeverAboveTheEnumeratedBestAndMostlyClose() {
        int close = 0;
        for (long seed = 0; seed < 40; seed++) {
            Schedule schedule = tinyDay(new SplittableRandom(seed));
            Plan start = Baseline.CONTROLLER.planFor(schedule);
            RoutingProblem problem = new RoutingProblem(schedule, start);
            SampledDays days = sample(schedule, start, 64);
            RouteCosts costs = new RouteCosts(problem, days);
            double best = new Enumeration(
                            problem, costs, 0, PlanFigures.of(schedule, start).exchanges())
                    .least(0, new int[problem.tails()][0], new BitSet());

            double bound = total(problem, costs, problem.startRoutes())
                    * (1 - SampledGap.of(problem, days, 1).orElse(1));

            assertThat(bound).as("seed %s", seed).isLessThanOrEqualTo(best + 1e-6);
            close += bound > 0.95 * best ? 1 : 0;
        }
        assertThat(close).isGreaterThan(30);
    }

    @Test
    void noRuleIsBrokenThatTheStartKeeps() {
        int changed = 0;
        for (long seed = 0; seed < 200; seed++) {
            Schedule schedule = new Schedule(CertainDay.constrained(seed));
            Plan start = seed % 4 > 0
                    ? Baseline.CONTROLLER.planFor(schedule)
                    : new Planner(
                                    schedule,
                                    PlannerSettings.DEFAULTS.withLimits(Duration.ofMinutes(1), 1),
                                    SolverSource.BUILT_IN)
                            .run(plan -> {})
                            .plans()
                            .get(0)
                            .plan();
            RoutingProblem problem = new RoutingProblem(schedule, start);
            if (problem.legCount() > 0) {
                RouteCosts costs = costsOn(problem, start, 2);
                int limit = Math.max(
                        schedule.rules().maxExchanges(),
                        PlanFigures.of(schedule, start).exchanges());
                Plan rerouted = problem.planOf(
                        new Annealing(problem, costs, limit, new SplittableRandom(seed))
                                .run(new Round(1, 150, 4, true), 1),
                        costs);

                assertThat(FeasibilityCheck.breaches(schedule, rerouted))
                        .as("seed %s", seed)
                        .hasSizeLessThanOrEqualTo(
                                FeasibilityCheck.breaches(schedule, start).size())
                        .allMatch(breach -> breach.rule().isBreakable());
                changed += PlanFigures.of(schedule, rerouted).cost()
                                < PlanFigures.of(schedule, start).cost()
                        ? 1
                        : 0;
            }
        }
        assertThat(changed).isGreaterThan(5);
    }

    /** The swap costs 2 × 400 for sure. It avoids a long delay on the one day in ten that the repair is slow, which costs less on average. */
    @Test
    void theTailOfTheCostsJustifiesASwapThatTheMeanDoesNot() {
        Costs usual = Costs.DEFAULTS;
        Schedule schedule = new Schedule(Timetable.of("A1: BHX 08:00 NTE 09:00, NTE 10:00 BHX 11:00")
                .fleet(List.of(new Aircraft("SP", "other", "BHX", null, 0)))
                .recovery(RecoveryRules.DEFAULTS.withRemedies(new RecoveryRules.Remedies(false, 1, true)))
                .costs(new Costs(
                        50,
                        20,
                        910,
                        250,
                        usual.departureCompensation(),
                        usual.arrivalCompensation(),
                        0,
                        0,
                        0,
                        new Costs.RemedyPrices(1, 0, 400, 0, 0)))
                .disruptions(List.of(new Disruption.Grounding(
                        "A1", Timetable.at("05:00"), Timetable.at("07:00"), new RepairTime(4, 23))))
                .build());
        Plan start = Plan.noAction(schedule);

        assertThat(Timetable.describe(schedule, new Rerouter(schedule, Objective.MEAN, 1, 1).reroute(start, 50)))
                .doesNotContain("SP");
        assertThat(Timetable.describe(schedule, new Rerouter(schedule, new Objective(0.9), 1, 1).reroute(start, 50)))
                .isEqualTo("TS1→SP, TS2→SP");
    }

    @Test
    void aSwapSavesTheDelayThatItAvoidsUnlessARuleDemandsIt() {
        ScenarioBuilder day = Timetable.of("A1: BHX 06:00 NTE 07:00");
        Aircraft late = Aircraft.withDefaults("A1")
                .withLimits(Aircraft.Limits.NONE.withAvailability(Timetable.at("06:40"), null));
        Aircraft banned = Aircraft.withDefaults("A1").withLimits(Aircraft.Limits.NONE.withBan("NTE"));

        assertThat(Stream.of(late, banned).map(aircraft -> {
                    Schedule schedule = new Schedule(
                            day.fleet(List.of(aircraft, new Aircraft("SP", Aircraft.DEFAULT_TYPE, "BHX", null, 0)))
                                    .build());
                    Plan plan = Timetable.plan(schedule, "TS1→SP");
                    return SwapSavings.of(schedule, plan, Swaps.of(schedule, plan), 1)
                            .get(0);
                }))
                .containsExactly(OptionalDouble.of(40 * 50), OptionalDouble.empty());
    }

    /** Three aircraft with seven flights through one hub, with tight turns and one late flight. */
    private static Schedule tinyDay(SplittableRandom random) {
        List<Flight> flights = new ArrayList<>();
        for (int tail = 0; tail < 3; tail++) {
            int minute = 60 + 5 * random.nextInt(12);
            String airport = random.nextBoolean() ? "HUB" : "AAA";
            for (int leg = tail == 0 ? 3 : 2; leg > 0; leg--) {
                String next = airport.equals("HUB") ? "AAA" : "HUB";
                Instant departure = Timetable.at("05:00").plusSeconds(60L * minute);
                flights.add(new Flight(
                        "TS" + (flights.size() + 1),
                        airport,
                        next,
                        departure,
                        departure.plusSeconds(3000),
                        "A" + tail,
                        2 + 40 * random.nextInt(3)));
                minute += 75 + 5 * random.nextInt(10);
                airport = next;
            }
        }
        return new Schedule(Timetable.of()
                .flights(flights)
                .disruptions(List.of(new Disruption.Delay("TS" + random.nextInt(1, 8), 10 * random.nextInt(10))))
                .build());
    }

    /** Every way to give each aircraft a route, with the other flights cancelled. */
    private record Enumeration(RoutingProblem problem, RouteCosts costs, double price, int limit) {
        double least(int tail, int[][] routes, BitSet used) {
            if (tail == routes.length) {
                boolean allowed = exchanges(problem, routes) <= limit
                        && problem.endAlike(
                                IntStream.range(0, tail).toArray(),
                                place -> routes[place],
                                place -> problem.startRoutes()[place]);
                return allowed
                        ? total(problem, costs, routes) + price * exchanges(problem, routes)
                        : Double.POSITIVE_INFINITY;
            }
            double least = least(tail + 1, routes, used);
            int[] route = routes[tail];
            for (int leg = used.nextClearBit(0); leg < problem.legCount(); leg = used.nextClearBit(leg + 1)) {
                routes[tail] = IntStream.concat(Arrays.stream(route), IntStream.of(leg))
                        .toArray();
                if (problem.leg(leg).origin() == problem.airportAt(tail, route, route.length)
                        && Double.isFinite(costs.leastOf(tail, routes[tail]))) {
                    used.set(leg);
                    least = Math.min(least, least(tail, routes, used));
                    used.clear(leg);
                }
            }
            routes[tail] = route;
            return least;
        }
    }

    private static long exchanges(RoutingProblem problem, int[][] routes) {
        return IntStream.range(0, routes.length)
                .mapToLong(tail -> Arrays.stream(routes[tail])
                        .filter(leg -> problem.leg(leg).isExchangeFor(tail))
                        .count())
                .sum();
    }

    private static double valueOf(RoutingProblem problem, RouteCosts costs, int[][] routes) {
        return total(problem, costs, routes) + PRICE * exchanges(problem, routes);
    }

    private static double total(RoutingProblem problem, RouteCosts costs, int[][] routes) {
        double total = IntStream.range(0, problem.legCount())
                .mapToDouble(leg -> problem.leg(leg).cancellationCost())
                .sum();
        for (int tail = 0; tail < routes.length; tail++) {
            total += costs.of(tail, routes[tail])
                    - Arrays.stream(routes[tail])
                            .mapToDouble(leg -> problem.leg(leg).cancellationCost())
                            .sum();
        }
        return total;
    }

    private static RouteCosts costsOn(RoutingProblem problem, Plan plan, int days) {
        return new RouteCosts(problem, sample(problem.schedule(), plan, days));
    }

    private static SampledDays sample(Schedule schedule, Plan plan, int days) {
        return DaySimulation.tuned(schedule, Detail.COST)
                .sample(
                        SimulatedPlan.of(schedule, plan),
                        IntStream.range(0, days).mapToObj(KEY::child).toList());
    }

    private static double mean(Schedule schedule, Plan plan, int days) {
        return Sample.of(DaySimulation.tuned(schedule, Detail.COST)
                        .replicate(List.of(SimulatedPlan.of(schedule, plan)), Replications.common(KEY, 0, days))
                        .objective(0))
                .mean();
    }
}
