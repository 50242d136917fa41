package io.tailswap.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.FerryOptions;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.NetworkBuilder;
import io.tailswap.internal.planner.network.OwnRotations;
import io.tailswap.internal.planner.network.Solution;
import io.tailswap.internal.planner.network.TightArcs;
import io.tailswap.internal.recovery.solvers.Solvers;
import io.tailswap.internal.solver.Deadline;
import java.time.Duration;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

/** The search joins in only on large or hard days, so here it is run by itself on days that can be enumerated. */
class NeighbourhoodSearchTest {
    private static final Deadline AMPLE = Deadline.after(Duration.ofHours(1));

    @Property(tries = 100, seed = "6")
    void everyStepKeepsTheRulesAndTheCap(@ForAll @LongRange(max = 1_000_000) long seed) {
        Schedule schedule = new Schedule(TinyDays.day(seed));
        Network network = NetworkBuilder.build(schedule, Map.of(), FerryOptions.NONE);
        int cap = schedule.scenario().recovery().maxExchanges();

        for (Solution solution : searched(network, Goal.leastBroken(network, cap), 5)
                .within(new Caps(Caps.NONE, Caps.NONE, Caps.NONE))) {
            // Vetting throws on any breach that the score does not admit to.
            PlanFigures figures = new SolutionValidator(
                            schedule, network, FerryOptions.NONE, new WeatherHolds(Map.of()))
                    .plan(solution, false, 0)
                    .figures();
            assertThat(figures.exchanges())
                    .isEqualTo(solution.score().exchanges())
                    .isLessThanOrEqualTo(cap);
        }
    }

    @Test
    void itComesCloseToTheProvenCost() {
        Schedule schedule = new Schedule(DayGenerator.generate(20, DisruptionKind.GROUNDING, 2));
        Network network = TightArcs.of(NetworkBuilder.build(schedule, Map.of(), FerryOptions.NONE), arc -> false);
        Goal goal = Goal.cheapest(new Caps(0, schedule.scenario().recovery().maxExchanges(), Caps.NONE));
        double start =
                new OwnRotations(network).solution().orElseThrow().score().cost()
                        * network.unit().money();
        double least = new Planner(
                        schedule, PlannerSettings.DEFAULTS.withLimits(Duration.ofMinutes(5), 1), Solvers::choose)
                .run(plan -> {})
                .plans()
                .get(0)
                .figures()
                .cost();

        double reached =
                searched(network, goal, 30).best(goal).orElseThrow().score().cost()
                        * network.unit().money();

        assertThat(least).isLessThan(start);
        assertThat(reached).isBetween(least - 1e-6, least + 0.1 * (start - least));
    }

    private static Archive searched(Network network, Goal goal, int steps) {
        Archive archive = new Archive();
        archive.offer(new OwnRotations(network).solution().orElseThrow());
        NeighbourhoodSearch search = new NeighbourhoodSearch(network, archive);
        for (int step = 0; step < steps; step++) {
            search.step(goal, AMPLE);
        }
        return archive;
    }
}
