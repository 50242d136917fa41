package io.tailswap.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.planner.BruteForce.Outcome;
import io.tailswap.internal.planner.PlannerSettings.MethodName;
import io.tailswap.internal.planner.PlannerSettings.Objectives;
import io.tailswap.internal.planner.PlannerSettings.SolverName;
import io.tailswap.internal.recovery.solvers.Solvers;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

/** Every method against enumeration, on days that include some on which no plan keeps every rule. */
class BruteForceTest {
    private static final PlannerSettings FAST = PlannerSettings.DEFAULTS;

    @Property(tries = 200, seed = "1")
    void theFastMethodFindsBothFrontiers(@ForAll @LongRange(max = 1_000_000) long seed) {
        Schedule schedule = new Schedule(TinyDays.day(seed));
        BruteForce bruteForce = new BruteForce(schedule);

        assertThat(proved(schedule, FAST)).isEqualTo(bruteForce.frontier());
        assertThat(proved(schedule, FAST.withScope(Objectives.FULL, false))).containsAll(bruteForce.frontier());
        if (bruteForce.fewestBroken() == 0) {
            assertThat(proved(schedule, FAST.withScope(Objectives.FULL, false))).isEqualTo(bruteForce.fullFrontier());
        }
    }

    @Property(tries = 45, seed = "2")
    void theDirectMethodAgreesOnScipAndHighs(@ForAll @LongRange(max = 1_000_000) long seed, @ForAll boolean scip) {
        SolverName solver = scip ? SolverName.SCIP : SolverName.HIGHS;
        Schedule schedule = new Schedule(TinyDays.day(seed));

        assertThat(proved(schedule, FAST.withMethod(MethodName.DIRECT, solver)))
                .isEqualTo(new BruteForce(schedule).frontier());
    }

    private static List<Outcome> proved(Schedule schedule, PlannerSettings settings) {
        Frontier frontier = new Planner(schedule, settings, Solvers::choose).run(plan -> {});
        assertThat(frontier.complete()).isTrue();
        assertThat(frontier.plans()).allMatch(FrontierPlan::proven);
        return frontier.plans().stream().map(Outcome::of).toList();
    }
}
