package io.tailswap.internal.tasks.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.StopReason;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.function.Landscape;
import io.tailswap.internal.maths.search.function.NoisyFunction;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.model.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExperimentTest {
    private static final Search PUBLISHED = Searches.named("strong-published", Map.of());
    private static final Search STRONG = Searches.named("strong", Map.of());

    @Test
    void macroReplicationsDifferAlsoUnderNeighbouringSeeds() {
        Subject hinge = new FunctionSubject("hinge", new NoisyFunction(Landscape.HINGE, 5), 4);
        List<Double> means = new ArrayList<>();
        for (int seed = 1; seed <= 4; seed++) {
            for (int macroReplication = 0; macroReplication < 4; macroReplication++) {
                means.add(perform(hinge, Variables.DELAYED, seed, macroReplication)
                        .result()
                        .mean());
            }
        }
        assertThat(means)
                .doesNotHaveDuplicates()
                .contains(perform(hinge, Variables.DELAYED, 1, 0).result().mean());
    }

    @Test
    void progressRunsFromTheStartToTheResultOnCommonReplications() {
        Subject plan = undelayedPlan();
        Finding first = perform(plan, Variables.ALL, 1, 0);
        assertThat(first.progress())
                .hasSize(5)
                .startsWith(first.start().mean())
                .endsWith(first.result().mean());
        assertThat(perform(plan, Variables.ALL, 1, 1).start()).isEqualTo(first.start());
    }

    @Test
    void aSearchStartsFromTheKnockOnDelays() {
        Finding published = perform(undelayedPlan(), PUBLISHED, Variables.DELAYED);
        Finding issuable = perform(undelayedPlan(), STRONG, Variables.DELAYED);

        assertThat(issuable.start().mean()).isLessThan(published.start().mean());
    }

    @Test
    void thePublishedSearchNeedsAllFlightsAsVariablesToImproveAPlanThatDelaysNone() {
        Subject plan = undelayedPlan();
        Finding delayed = perform(plan, PUBLISHED, Variables.DELAYED);
        assertThat(delayed.stopReason()).isEqualTo(StopReason.NOTHING_TO_VARY);
        assertThat(perform(plan, PUBLISHED, Variables.ALL).result().mean())
                .isLessThan(delayed.result().mean());
    }

    @Test
    void reroutingGainsMoreThanTheSearchAloneFromTheSameStart() {
        Day day = new Day("day", DayGenerator.generate(4, DisruptionKind.GROUNDING, 1));
        Experiment experiment = new Experiment(
                List.of(new PlanSubject(day, "none", Plan.noAction(day.schedule()))),
                List.of(
                        new Treatment("plain", STRONG, 500, Variables.DELAYED),
                        new Treatment("rerouted", STRONG, 500, Variables.DELAYED, Objective.MEAN)),
                new Protocol(1, 200, 4));
        Finding plain = experiment.perform(new Run(0, 0));
        Finding rerouted = experiment.perform(new Run(1, 0));

        assertThat(rerouted.start()).isEqualTo(plain.start());
        assertThat(rerouted.result().mean()).isLessThan(0.9 * plain.result().mean());
    }

    /** Its grounded aircraft will be hours late, which costs less if it is planned. */
    private static Subject undelayedPlan() {
        Day day = new Day("day", DayGenerator.generate(2, DisruptionKind.GROUNDING, 1));
        return new PlanSubject(day, "none", Plan.noAction(day.schedule()));
    }

    private static Finding perform(Subject subject, Search search, Variables variables) {
        Treatment treatment = new Treatment(search.name(), search, 20_000, variables);
        return new Experiment(List.of(subject), List.of(treatment), new Protocol(1, 200, 4)).perform(new Run(0, 0));
    }

    private static Finding perform(Subject subject, Variables variables, long seed, int macroReplication) {
        Treatment treatment = new Treatment("strong", STRONG, 2000, variables);
        return new Experiment(List.of(subject), List.of(treatment), new Protocol(seed, 200, 4))
                .perform(new Run(0, macroReplication));
    }
}
