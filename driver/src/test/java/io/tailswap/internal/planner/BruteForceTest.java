package io.tailswap.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.planner.BruteForce.Outcome;
import io.tailswap.internal.planner.PlannerSettings.MethodName;
import io.tailswap.internal.planner.PlannerSettings.Objectives;
import io.tailswap.internal.planner.PlannerSettings.SolverName;
import io.tailswap.internal.recovery.solvers.Solvers;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

/** Every method against enumeration, on days that include some on which no plan keeps every rule. */
class BruteForceTest {
    private static final PlannerSettings FAST = PlannerSettings.DEFAULTS;

    @Property(tries = 200, seed = "1")
    void theFastMethodFindsBothFrontiers(@ForAll @LongRange(max = 1_000_000) long seed) {
        Schedule schedule = new Schedule(TinyDays.day(seed));
        Frontier byExchanges = proved(schedule, FAST);
        Frontier full = proved(schedule, FAST.withScope(Objectives.FULL, false));
        BruteForce bruteForce = BruteForce.toJudge(schedule, byExchanges);
        BruteForce forFull = BruteForce.countsTaxiing(full) == BruteForce.countsTaxiing(byExchanges)
                ? bruteForce
                : BruteForce.toJudge(schedule, full);

        assertThat(outcomes(byExchanges)).isEqualTo(bruteForce.frontier());
        assertThat(outcomes(full)).containsAll(forFull.frontier());
        if (forFull.fewestBroken() == 0) {
            assertThat(outcomes(full)).isEqualTo(forFull.fullFrontier());
        }
    }

    @Property(tries = 45, seed = "2")
    void theDirectMethodAgreesOnScipAndHighs(@ForAll @LongRange(max = 1_000_000) long seed, @ForAll boolean scip) {
        SolverName solver = scip ? SolverName.SCIP : SolverName.HIGHS;
        Schedule schedule = new Schedule(TinyDays.day(seed));

        Frontier frontier = proved(schedule, FAST.withMethod(MethodName.DIRECT, solver));

        assertThat(outcomes(frontier))
                .isEqualTo(BruteForce.toJudge(schedule, frontier).frontier());
    }

    @Test
    void bothMethodsAgreeUnderEveryConstraintThatAnAirlineCanState() {
        int typeSwaps = 0;
        for (long seed = 0; seed < 260; seed++) {
            Schedule schedule = new Schedule(TinyDays.constrainedDay(seed));
            Plan cheapest = checkedCheapest(schedule, seed);
            typeSwaps += cheapest.legs()
                            .anyMatch(leg -> schedule.rules()
                                    .fit()
                                    .changesType(
                                            cheapest.assignmentOf(leg.flight()).aircraft(), leg.flight()))
                    ? 1
                    : 0;
        }
        assertThat(typeSwaps).as("days with a type swap").isGreaterThan(10);
    }

    @Test
    void bothMethodsAgreeWithFerries() {
        long withFerries = LongStream.range(0, 100)
                .filter(seed -> !checkedCheapest(new Schedule(TinyDays.dayWithFerries(seed)), seed)
                        .ferries()
                        .isEmpty())
                .count();
        assertThat(withFerries).as("days with a ferry").isGreaterThan(20);
    }

    /** Holds the fast method to enumeration, and on every fifth day the direct one too. */
    private static Plan checkedCheapest(Schedule schedule, long seed) {
        Frontier frontier = new Planner(schedule, FAST, Solvers::choose).run(plan -> {});
        List<Outcome> expected = BruteForce.toJudge(schedule, frontier).frontier();
        assertThat(frontier.plans())
                .as("seed %s", seed)
                .allMatch(FrontierPlan::proven)
                .map(Outcome::of)
                .isEqualTo(expected);
        if (seed % 5 == 0) {
            assertThat(outcomes(proved(schedule, FAST.withMethod(MethodName.DIRECT, SolverName.SCIP))))
                    .as("seed %s", seed)
                    .isEqualTo(expected);
        }
        return frontier.plans().get(0).plan();
    }

    private static Frontier proved(Schedule schedule, PlannerSettings settings) {
        Frontier frontier = new Planner(schedule, settings, Solvers::choose).run(plan -> {});
        assertThat(frontier.complete()).isTrue();
        assertThat(frontier.plans()).allMatch(FrontierPlan::proven);
        return frontier;
    }

    private static List<Outcome> outcomes(Frontier frontier) {
        return frontier.plans().stream().map(Outcome::of).toList();
    }
}
