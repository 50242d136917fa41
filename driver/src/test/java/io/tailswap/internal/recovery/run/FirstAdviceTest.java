package io.tailswap.internal.recovery.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.improvement.delays.PlanImprover;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.planner.Planner;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.planner.SolverSource;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FirstAdviceTest {
    private static final Schedule DAY = new Schedule(DayGenerator.generate(8, DisruptionKind.GROUNDING, 1));
    private static final SimulationOptions OPTIONS = new SimulationOptions(
            1,
            100,
            Searches.named(Searches.DEFAULT, Map.of()),
            Objective.MEAN,
            0,
            Variables.DELAYED,
            SelectionConfidence.DEFAULT,
            null,
            null);
    private static final PlanImprover IMPROVER =
            new PlanImprover(DAY, OPTIONS.search(), Objective.MEAN, 0, Variables.DELAYED, 1);

    @Test
    void theFirstPlanIsAdvisedIfItBeatsTheBaselines() {
        Plan cheapest = new Planner(
                        DAY, PlannerSettings.DEFAULTS.withLimits(Duration.ofMinutes(5), 1), SolverSource.BUILT_IN)
                .run(plan -> {})
                .plans()
                .get(0)
                .plan();

        Advised advised = FirstAdvice.of(DAY, cheapest, IMPROVER, OPTIONS).orElseThrow();

        assertThat(advised.plan().isBaseline()).isFalse();
        assertThat(FeasibilityCheck.violations(DAY, advised.plan().plan())).isEmpty();
        assertThat(advised.plan().simulated().costs().mean())
                .isLessThan(
                        advised.result().plan("controller").simulated().costs().mean());
    }

    @Test
    void aPlanThatBreaksARuleIsNeverAdvised() {
        Flight first = DAY.openFlights().get(0);
        Plan controller = Baseline.CONTROLLER.planFor(DAY);
        Plan stranded = Plan.of(
                DAY,
                flight -> flight.equals(first) ? Assignment.CANCELLED : controller.assignmentOf(flight),
                List.of());
        assertThat(FeasibilityCheck.violations(DAY, stranded)).isNotEmpty();

        Optional<Advised> advised = FirstAdvice.of(DAY, stranded, IMPROVER, OPTIONS);

        assertThat(advised.map(advice -> advice.plan().name())).contains("controller");
    }
}
