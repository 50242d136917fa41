package io.tailswap.internal.improvement.delays;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.scenarios.PlansReader;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The searches against the best plans known, on replications that it has not seen. */
class RealDayImprovementTest {
    private static final Search STRONG = Searches.named(Searches.DEFAULT, Map.of());

    /** If one search in 200 missed, one choice of 20 seeds in 200 would raise a false alarm. */
    @Test
    void endsWithinOnePercentOfTheBestKnownOnNineteenOfTwentySeeds() throws IOException {
        double best = referenceMean("islands-9", "1-improved");
        double[] means = means("islands-9", STRONG, Variables.DELAYED, 20, 4000);
        assertThat(Arrays.stream(means)
                        .skip(1)
                        .filter(mean -> mean < 1.01 * best)
                        .count())
                .isGreaterThanOrEqualTo(19);
    }

    /** The best known plans have turns below min_turn, so plans that keep it fall short of their gain. */
    @ParameterizedTest
    @ValueSource(strings = {"regional-31", "mainline-125"})
    void gainsAndEndsWithinOnePercentOfTheBestKnown(String day) throws IOException {
        double best = referenceMean(day, "1-improved");
        double[] means = means(day, STRONG, Variables.DELAYED, 1, 1000);

        assertThat(means[0] - means[1]).isPositive().isGreaterThan(referenceMean(day, "1") - 1.01 * best);
    }

    @ParameterizedTest
    @MethodSource("ourSearches")
    void everySearchWinsMostOfTheKnownGainAtItsDefaultBudget(String name) throws IOException {
        double known = referenceMean("islands-9", "1") - referenceMean("islands-9", "1-improved");
        double[] means = means("islands-9", Searches.named(name, Map.of()), Variables.DELAYED, 3, 10_000);
        assertThat(Arrays.stream(means).skip(1))
                .allMatch(mean -> means[0] - mean > (name.equals("pathwise") ? 0.9 : 0.7) * known);
    }

    /** The published settings are a baseline, which the thesis itself shows to stop well short on some seeds. */
    static Stream<String> ourSearches() {
        return Searches.names().stream().filter(name -> !name.equals("strong-published"));
    }

    @Test
    void pathwiseOverEveryFlightBeatsTheBestKnown() throws IOException {
        double[] means = means("mainline-125", Searches.named("pathwise", Map.of()), Variables.ALL, 1, 4000);
        assertThat(means[1]).isLessThan(referenceMean("mainline-125", "1-improved"));
    }

    @Test
    void pathwiseOverEveryFlightBeatsStrongOverTheDelayedOnes() throws IOException {
        double[] pathwise = means("hub-closure-85", Searches.named("pathwise", Map.of()), Variables.ALL, 1, 200);
        double[] strong = means("hub-closure-85", STRONG, Variables.DELAYED, 1, 200);

        assertThat(strong[1]).isLessThan(strong[0]);
        assertThat(pathwise[1]).isLessThan(strong[1]);
    }

    /** The mean costs of plan 1 and then of its improvement under each seed, on common random numbers. */
    private static double[] means(String day, Search search, Variables variables, int seeds, int replications) {
        Schedule schedule = new Schedule(
                ScenarioReader.read(RealData.path("scenarios/" + day)).scenario());
        Plan start = PlansReader.read(RealData.path("reference/" + day + ".plans.csv"), schedule)
                .get(0)
                .plan();
        DaySimulation simulation = DaySimulation.tuned(schedule, Detail.COST);
        List<SimulatedPlan> plans = new ArrayList<>(List.of(SimulatedPlan.of(schedule, start)));
        for (int seed = 1; seed <= seeds; seed++) {
            Plan improved = new PlanImprover(schedule, search, Objective.MEAN, search.defaultBudget(), variables, seed)
                    .improve(start, simulation)
                    .plan();
            assertThat(FeasibilityCheck.breaches(schedule, improved)).isEmpty();
            plans.add(SimulatedPlan.of(schedule, improved));
        }
        Observations costs = simulation.replicate(
                plans, Replications.common(RandomKey.of(0, Purpose.EVALUATION, 0), 0, replications));
        return Vectors.of(plans.size(), plan -> Sample.of(costs.objective(plan)).mean());
    }

    private static double referenceMean(String day, String plan) throws IOException {
        return Files.readAllLines(RealData.path("reference/means.csv")).stream()
                .filter(line -> line.startsWith(day + "," + plan + ","))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
                .findFirst()
                .orElseThrow();
    }
}
