package io.tailswap.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.planner.PlannerSettings.MethodName;
import io.tailswap.internal.planner.PlannerSettings.Objectives;
import io.tailswap.internal.planner.PlannerSettings.SolverName;
import io.tailswap.internal.recovery.solvers.OjAlgoSolver;
import io.tailswap.internal.recovery.solvers.Solvers;
import io.tailswap.internal.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the planner promises whatever the day, shown on the README's example and on generated days. */
class PlannerTest {
    private static final PlannerSettings DEFAULTS = PlannerSettings.DEFAULTS;
    private static Scenario example;
    private static Frontier whole;

    @BeforeAll
    static void planTheExample() {
        example = ScenarioReader.read(RealData.checkout().resolve("examples/grounding-8"))
                .scenario();
        whole = plan(example, DEFAULTS);
    }

    @Test
    void provenPlansRepeatExactly() {
        assertThat(whole.plans()).hasSizeGreaterThan(5).allMatch(FrontierPlan::proven);
        assertThat(plan(example, DEFAULTS)).isEqualTo(whole);
    }

    @ParameterizedTest
    @EnumSource(names = {"OJALGO", "SCIP"})
    void everySolverGivesTheSameFrontier(SolverName solver) {
        assertThat(points(plan(example, DEFAULTS.withMethod(MethodName.FAST, solver))))
                .isEqualTo(points(whole));
    }

    @ParameterizedTest
    @ValueSource(doubles = {10_000, 1.0 / 3})
    void theCurrencyChangesNoPlan(double rate) {
        Costs euros = example.costs();
        Costs other = new Costs(
                rate * euros.delayMinute(),
                rate * euros.overrunMinute(),
                rate * euros.cancellation(),
                rate * euros.cancelledPassenger(),
                scaled(euros.departureCompensation(), rate),
                scaled(euros.arrivalCompensation(), rate),
                rate * euros.diversion());

        assertThat(plans(plan(example.toBuilder().costs(other).build(), DEFAULTS)))
                .isEqualTo(plans(whole));
    }

    @Test
    void fewPlansSpanTheRange() {
        List<String> all = points(whole);

        assertThat(points(plan(example, DEFAULTS.withLimits(DEFAULTS.timeLimit(), 3))))
                .hasSize(3)
                .isSubsetOf(all)
                .startsWith(all.get(0))
                .endsWith(all.get(all.size() - 1));
    }

    @Test
    void aStopKeepsWhatIsFoundWithGapsThatHold() {
        Planner planner = new Planner(new Schedule(example), DEFAULTS, Solvers::choose);
        Frontier stopped = planner.run(plan -> planner.stop());

        assertThat(stopped.complete()).isFalse();
        assertThat(stopped.plans().get(0)).isEqualTo(whole.plans().get(0));
        assertThat(stopped.plans()).anyMatch(plan -> !plan.proven());
        assertGapsHold(stopped, whole);
    }

    @ParameterizedTest
    @EnumSource
    void noTimeAtAllStillGivesAPlan(MethodName method) {
        Frontier hurried =
                plan(example, DEFAULTS.withMethod(method, SolverName.AUTO).withLimits(Duration.ZERO, 5));

        assertThat(hurried.plans()).isNotEmpty().noneMatch(FrontierPlan::proven);
        assertGapsHold(hurried, whole);
    }

    @Test
    void aReducedFleetGivesPlansButNoProof() {
        Scenario day = Timetable.of(
                        "A1: BHX 06:00 BER 08:00, BER 08:40 BHX 10:40",
                        "A2: BHX 08:00 AMS 09:00, AMS 09:40 BHX 10:40",
                        "A3: OSL 07:00 ARN 08:00")
                .disruptions(List.of(new Disruption.Grounding(
                        "A1", Timetable.at("05:00"), Timetable.at("08:30"), new RepairTime(50, 3))))
                .build();
        Frontier exact = plan(day, DEFAULTS);
        Frontier reduced = plan(day, DEFAULTS.withScope(Objectives.EXCHANGES, true));

        assertThat(points(reduced)).isEqualTo(points(exact));
        assertThat(reduced.plans()).noneMatch(FrontierPlan::proven);
        assertGapsHold(reduced, exact);
    }

    @Test
    void ojAlgoStandsInWhereTheNativeLibraryDoesNotLoad() {
        List<String> warnings = new ArrayList<>();
        Solver solver = Solvers.choose(
                DEFAULTS.withMethod(MethodName.DIRECT, SolverName.AUTO),
                backEnd -> {
                    throw new UnsatisfiedLinkError("no jniortools");
                },
                warnings::add);

        assertThat(solver).isInstanceOf(OjAlgoSolver.class);
        assertThat(warnings).first().asString().contains("no jniortools", "ojAlgo");
    }

    /** No plan of the true frontier undercuts what a gap claims. */
    private static void assertGapsHold(Frontier partial, Frontier exact) {
        for (FrontierPlan plan : partial.plans()) {
            assertThat(exact.plans())
                    .filteredOn(
                            best -> best.figures().exchanges() <= plan.figures().exchanges())
                    .allMatch(best -> best.figures().cost() >= plan.figures().cost() * (1 - plan.gap()) - 1e-6);
        }
    }

    private static Costs.Compensation scaled(Costs.Compensation compensation, double rate) {
        return new Costs.Compensation(compensation.after(), rate * compensation.perPassenger());
    }

    private static List<Plan> plans(Frontier frontier) {
        return frontier.plans().stream().map(FrontierPlan::plan).toList();
    }

    private static List<String> points(Frontier frontier) {
        assertThat(frontier.complete()).isTrue();
        return frontier.plans().stream()
                .map(plan -> plan.figures().cost() + "/" + plan.figures().exchanges())
                .toList();
    }

    private static Frontier plan(Scenario day, PlannerSettings settings) {
        return new Planner(new Schedule(day), settings, Solvers::choose).run(plan -> {});
    }

    @Test
    void aToleranceLeavesOutPlansThatAreHardlyDearerThanOneWithMoreExchanges() {
        Schedule schedule = new Schedule(DayGenerator.generate(12, DisruptionKind.CLOSURE, 1));
        List<FrontierPlan> all = new Planner(schedule, PlannerSettings.DEFAULTS, SolverSource.BUILT_IN)
                .run(plan -> {})
                .plans();

        Frontier rough = new Planner(schedule, PlannerSettings.DEFAULTS.withTolerance(0.1), SolverSource.BUILT_IN)
                .run(plan -> {});

        assertThat(rough.complete()).isTrue();
        assertThat(rough.plans()).hasSizeLessThan(all.size());
        assertThat(all)
                .allSatisfy(exact -> assertThat(rough.plans())
                        .anyMatch(plan ->
                                plan.figures().exchanges() <= exact.figures().exchanges()
                                        && 0.9 * plan.figures().cost()
                                                <= exact.figures().cost()));
    }
}
