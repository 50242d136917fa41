package io.tailswap.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.planner.BruteForce.Outcome;
import io.tailswap.internal.planner.PlannerSettings.MethodName;
import io.tailswap.internal.planner.PlannerSettings.SolverName;
import io.tailswap.internal.recovery.solvers.OjAlgoSolver;
import io.tailswap.internal.recovery.solvers.OrToolsSolver;
import io.tailswap.internal.recovery.solvers.Solvers;
import io.tailswap.internal.solver.Answer;
import io.tailswap.internal.solver.Solver;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

/** What the direct method may conclude from a solver's answers. */
class OutsideSolverProofTest {
    private static final PlannerSettings DIRECT =
            PlannerSettings.DEFAULTS.withMethod(MethodName.DIRECT, SolverName.OJALGO);

    /** A1 is grounded, and the cheapest plan gives its flights to A2. */
    private static final Schedule GROUNDING = new Schedule(Timetable.of(
                    "A1: BHX 06:00 BER 08:00, BER 08:40 BHX 10:40",
                    "A2: BHX 08:00 AMS 09:00, AMS 09:40 BHX 10:40",
                    "A3: OSL 07:00 ARN 08:00, ARN 09:00 OSL 10:00, OSL 11:00 ARN 12:00, ARN 13:00 OSL 14:00")
            .disruptions(List.of(new Disruption.Grounding(
                    "A1", Timetable.at("05:00"), Timetable.at("08:30"), new RepairTime(50, 3))))
            .build());

    @Property(tries = 30, seed = "3")
    void ojAlgoFindsTheFrontierButProvesNothing(@ForAll @LongRange(max = 1_000_000) long seed) {
        Schedule schedule = new Schedule(TinyDays.day(seed));
        Frontier frontier = new Planner(schedule, DIRECT, Solvers::choose).run(plan -> {
            throw new AssertionError("announced as proven: " + plan);
        });

        assertThat(frontier.plans().stream().map(Outcome::of).map(OutsideSolverProofTest::point))
                .containsExactlyElementsOf(BruteForce.toJudge(schedule, frontier).frontier().stream()
                        .map(OutsideSolverProofTest::point)
                        .toList());
        assertThat(frontier.complete()).isFalse();
        assertThat(frontier.plans()).noneMatch(FrontierPlan::proven);
        assertThat(frontier.warnings()).anyMatch(warning -> warning.contains("not proofs"));
    }

    /** On this day every plan breaks a rule, and the cheapest one exceeds the cap on exchanges. */
    @Example
    void ojAlgoAlsoLooksBeyondTheCapOnExchanges() {
        ojAlgoFindsTheFrontierButProvesNothing(47);
    }

    @Example
    void ojAlgoNarrowsNoGapAndSkipsCapsThatItHasAnswered() {
        AtomicInteger solves = new AtomicInteger();
        Frontier frontier = plan((program, deadline) -> {
            solves.incrementAndGet();
            return new OjAlgoSolver().solve(program, deadline);
        });

        assertThat(frontier.plans()).hasSize(2).allMatch(plan -> plan.gap() == 1);
        // Of the nine caps, it solves the loosest, 0, and one that shows that no plan lies between the two.
        assertThat(solves.get()).isEqualTo(3);
    }

    @Example
    void optimalWithAnOpenGapIsNoProof() {
        Solver scip = new OrToolsSolver("SCIP");
        Frontier loose = plan((program, deadline) -> {
            Answer answer = scip.solve(program, deadline);
            return new Answer(answer.status(), answer.values(), answer.duals(), answer.bound() - 1);
        });

        assertThat(plan(scip).plans()).isNotEmpty().allMatch(FrontierPlan::proven);
        assertThat(loose.plans()).isNotEmpty().noneMatch(FrontierPlan::proven);
        assertThat(loose.complete()).isFalse();
    }

    private static Frontier plan(Solver solver) {
        return new Planner(GROUNDING, DIRECT, (settings, warn) -> solver).run(plan -> {});
    }

    /** The delay is left out, because ties on cost and exchanges are broken only after a proof. */
    private static String point(Outcome outcome) {
        return outcome.broken() + " broken, " + outcome.cost() + "/" + outcome.exchanges();
    }
}
