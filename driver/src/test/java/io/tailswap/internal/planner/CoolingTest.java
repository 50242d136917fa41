package io.tailswap.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.FerryOptions;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.NetworkBuilder;
import io.tailswap.internal.planner.network.OwnRotations;
import io.tailswap.internal.planner.network.TightArcs;
import io.tailswap.internal.planner.routes.Cooling;
import io.tailswap.internal.planner.routes.CoolingMethod;
import io.tailswap.internal.planner.routes.FastMethod;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.Parallel;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Cooling joins in only on large or hard days, so here it is run by itself on days whose answers are known. */
class CoolingTest {
    private static final Deadline AMPLE = Deadline.after(Duration.ofHours(1));
    private static final Caps ANY = new Caps(Caps.NONE, Caps.NONE, Caps.NONE);

    @Test
    void itsBoundsHoldAndItMostlyFindsTheCheapestPlanOfAnEnumeration() {
        int days = 0;
        int cheapest = 0;
        int tight = 0;
        for (long seed = 0; seed < 40; seed++) {
            Schedule schedule = new Schedule(seed % 2 == 0 ? TinyDays.day(seed) : TinyDays.constrainedDay(seed));
            Frontier frontier = new Planner(schedule, PlannerSettings.DEFAULTS, SolverSource.BUILT_IN).run(plan -> {});
            List<BruteForce.Outcome> exact =
                    BruteForce.toJudge(schedule, frontier).frontier();
            if (BruteForce.countsTaxiing(frontier) || exact.get(0).broken() > 0) {
                continue;
            }
            Network network = NetworkBuilder.build(schedule, Map.of(), FerryOptions.NONE);
            Goal goal = Goal.cheapest(new Caps(
                    0, Math.min(schedule.rules().maxExchanges(), network.tasks().size()), Caps.NONE));
            Archive archive = new Archive();
            Cooling cooling = cooled(network, goal, archive);

            // Validation throws on any breach or cost that a score does not admit to.
            SolutionValidator validator =
                    new SolutionValidator(schedule, network, FerryOptions.NONE, new WeatherHolds(Map.of()));
            archive.within(ANY).forEach(solution -> validator.plan(solution, false, 0));
            double given = givenCost(schedule);
            for (BruteForce.Outcome outcome : exact) {
                assertThat(given
                                + cooling.costLine().leastCost(goal.caps().withExchanges(outcome.exchanges()))
                                        * network.unit().money())
                        .as("seed %s, %s", seed, outcome)
                        .isLessThanOrEqualTo(outcome.cost() + 1e-6);
            }
            double least = exact.get(0).cost();
            days++;
            cheapest += archive.best(goal)
                            .filter(best ->
                                    given + best.score().cost() * network.unit().money() <= least + 1e-6)
                            .isPresent()
                    ? 1
                    : 0;
            tight += given
                                    + cooling.costLine().leastCost(goal.caps())
                                            * network.unit().money()
                            >= 0.99 * least
                    ? 1
                    : 0;
        }

        assertThat(days).isGreaterThan(15);
        assertThat(cheapest).as("days of %s with the cheapest plan", days).isGreaterThan(9 * days / 10);
        assertThat(tight).as("days of %s with a bound within 1%%", days).isGreaterThan(8 * days / 10);
    }

    @Test
    void aClosedHubGetsTheSamePlanOnAnyNumberOfThreadsWithinAPercentOfItsBound() {
        Schedule schedule = new Schedule(DayGenerator.generate(40, DisruptionKind.CLOSURE, 3));
        Network network = TightArcs.of(NetworkBuilder.build(schedule, Map.of(), FerryOptions.NONE), arc -> false);
        Goal goal = Goal.cheapest(new Caps(0, network.tasks().size(), Caps.NONE));
        Archive alone = new Archive();
        Archive together = new Archive();

        double bound = cooled(network, goal, alone).bound();
        double boundTogether =
                Parallel.onThreads(3, () -> cooled(network, goal, together).bound());

        assertThat(boundTogether).isEqualTo(bound);
        assertThat(together.within(ANY)).isEqualTo(alone.within(ANY));
        assertThat(bound).isPositive().isBetween(0.99 * alone.bestValue(goal), alone.bestValue(goal));
    }

    @Test
    void multipliersAtTheFineProveThatAChecksAircraftCannotReachIt() {
        Scenario day = DayGenerator.generate(12, DisruptionKind.GROUNDING, 1);
        Flight first = new Schedule(day)
                .rotations().stream()
                        .filter(rotation -> !rotation.open().isEmpty())
                        .findFirst()
                        .orElseThrow()
                        .open()
                        .get(0);
        Period atOnce = new Period(first.departure(), first.departure().plus(Duration.ofHours(2)));
        Schedule schedule = new Schedule(Scenario.builder("unreachable", day.window())
                .flights(day.flights())
                .fleet(day.fleet())
                .airports(day.airports())
                .checks(List.of(new PlannedCheck(first.aircraft(), first.destination(), atOnce)))
                .build());
        Network network = NetworkBuilder.build(schedule, Map.of(), FerryOptions.NONE);
        Archive archive = new Archive();
        CoolingMethod method = new CoolingMethod(network, archive);
        Goal strict = Goal.cheapest(new Caps(0, 0, Caps.NONE));
        method.pooledBound(strict, AMPLE);
        method.begin(strict).findFirstAnswer(AMPLE);
        Goal fewest = Goal.leastBroken(network, 0);

        double bound = new FastMethod(network, new Archive(), new OwnRotations(network).routes(), goal -> new double[0])
                .begin(fewest, method.multipliersForBreaks(fewest).orElseThrow())
                .bound();

        assertThat(archive.best(fewest).orElseThrow().score().breaks()).isEqualTo(1);
        assertThat(bound).isGreaterThanOrEqualTo((double) fewest.perBreak());
    }

    private static Cooling cooled(Network network, Goal goal, Archive archive) {
        CoolingMethod method = new CoolingMethod(network, archive);
        method.pooledBound(goal, AMPLE);
        Cooling cooling = method.begin(goal);
        cooling.findFirstAnswer(AMPLE);
        return cooling;
    }

    private static double givenCost(Schedule schedule) {
        return schedule.openFlights().stream()
                .filter(schedule::isGivenCancelled)
                .mapToDouble(schedule.rules()::costOfCancelling)
                .sum();
    }
}
