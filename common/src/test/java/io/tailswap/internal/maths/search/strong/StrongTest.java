package io.tailswap.internal.maths.search.strong;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.CoordinateExchange;
import io.tailswap.internal.maths.design.Polynomial;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.Sampler;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.Settings;
import io.tailswap.internal.maths.search.StopReason;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.function.Landscape;
import io.tailswap.internal.maths.search.function.NoisyFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrongTest {
    private static final Search PAIRED = Strong.paired(Map.of());
    private static final Search PUBLISHED = Strong.published(Map.of());
    private static final NoisyFunction HINGE = new NoisyFunction(Landscape.HINGE, 1);

    private final List<Replications> batches = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {Strong.NAME, Strong.PUBLISHED_NAME})
    void goesThroughBothStagesAndTheInnerLoop(String name) {
        SearchResult result = Searches.named(name, Map.of()).minimise(problem(3, 30_000), HINGE);
        assertThat(result.iterations())
                .containsOnlyKeys("stage_1", "stage_2", "inner_loop")
                .doesNotContainValue(0);
    }

    @ParameterizedTest
    @CsvSource({"1, 30000", "8, 300", "8, 1000", "65, 100", "65, 30000", "300, 6000"})
    void pairedKeepsItsBudgetInAFewCommonBatches(int dimension, long budget) {
        SearchResult result = PAIRED.minimise(problem(dimension, budget), recording());
        assertThat(result.replications()).isLessThanOrEqualTo(budget);
        assertThat(batches).hasSizeLessThanOrEqualTo(33).allMatch(Replications::areCommon);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 65, 300})
    void publishedStopsWithinTwiceItsBudget(int dimension) {
        SearchResult result = PUBLISHED.minimise(problem(dimension, 2000), recording());
        assertThat(result.replications()).isBetween(1L, 4000L);
        assertThat(batches).noneMatch(Replications::areCommon);
        assertThat(batches.subList(0, 2)).extracting(Replications::count).containsExactly(5, 20);
    }

    @ParameterizedTest
    @EnumSource(Landscape.class)
    void pairedFindsEachVariableToWithinAUnit(Landscape landscape) {
        SearchResult result = PAIRED.minimise(problem(12, 30_000), new NoisyFunction(landscape, 1));
        assertThat(result.point()).containsExactly(Landscape.optimum(12), within(1.0));
    }

    @Test
    void pairedStopsEarlyOnceItsStepsGainLittle() {
        SearchProblem usual = problem(12, 30_000);
        SearchProblem impatient = new SearchProblem(usual.box(), usual.start(), usual.budget(), usual.seed(), 0, 0.001);
        Replicator<double[]> onTopOfAFixedCost = (points, replications) -> {
            Observations costs = HINGE.replicate(points, replications);
            Stream.of(costs.values()).forEach(point -> Arrays.setAll(point[0], day -> point[0][day] + 2000));
            return costs;
        };

        SearchResult full = PAIRED.minimise(usual, onTopOfAFixedCost);
        SearchResult early = PAIRED.minimise(impatient, onTopOfAFixedCost);

        assertThat(early.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(early.replications()).isLessThan(full.replications());
        assertThat(early.point()).containsExactly(Landscape.optimum(12), within(3.0));
    }

    @Test
    void publishedDeclinesAHugeQuadratic() {
        SearchResult result = Strong.published(Map.of("first_radius", "10")).minimise(problem(65, 1_000_000), HINGE);
        assertThat(result.stopReason()).isEqualTo(StopReason.MODEL_TOO_LARGE);
    }

    @Test
    void publishedEffortFollowsTheThesis() {
        SearchProblem problem = problem(1, 2000);
        Replicator<double[]> fixed = (points, replications) -> new Observations(new double[][][] {{{1, 5}}, {{0, 2}}});
        Settings settings = new Settings("test", StrongSettings.PUBLISHED, Map.of());
        Variant variant = new PublishedVariant(problem, settings, new Sampler(problem, fixed));
        variant.compare(problem.start(), null, problem.start(), 2);
        // 4 (8 + 2) / 2² = 10, and 0.9⁻⁴ = 1.524.
        assertThat(variant.counts(
                        variant.newExperiment(Stage.LINEAR, problem.start()).orElseThrow(), 1))
                .isEqualTo(new ReplicationCounts(10, 20));
        assertThat(variant.innerCounts(List.of(new ReplicationCounts(10, 20), new ReplicationCounts(16, 51))))
                .isEqualTo(new ReplicationCounts(40, 129));
    }

    @Test
    void bothSurveysRecoverAQuadraticAtTheEdgeOfTheBox() {
        double[] centre = {0, 59};
        SearchProblem problem = new SearchProblem(Landscape.box(2), centre, 1000, 1, 0);
        Sampler sampler = new Sampler(problem, new NoisyFunction(Landscape.VALLEY, 0));
        Polynomial quadratic = Polynomial.quadratic(2);
        List<double[]> design = CoordinateExchange.design(quadratic, 7, problem.key(Purpose.DESIGN));
        LocalExperiment regression = new RegressionExperiment(problem.box(), centre, quadratic, design, sampler);
        LocalExperiment star = new StarExperiment(problem.box(), centre, Stage.QUADRATIC, 0.3, sampler);
        for (LocalExperiment experiment : List.of(regression, star)) {
            experiment.extend(10, 2);
            MetaModel model = experiment.extend(5, 3);
            // The function is x + (x² + y² + (y - x)²) / 10, at x = 0 and y = 39.
            assertThat(model.gradient()).containsExactly(new double[] {-6.8, 15.6}, within(1e-8));
            assertThat(model.hessian()[0])
                    .containsExactly(new double[] {0.4, experiment.equals(star) ? 0 : -0.2}, within(1e-8));
        }
    }

    /** Of 400 slopes that are pure noise, 120 ± 9.2 pass. The false-alarm rate is about 1 in 10,000. */
    @Test
    void slopesThatAreOnlyNoiseMoveAtTheStatedRate() {
        Replicator<double[]> noise = (points, replications) -> new Observations(IntStream.range(0, points.size())
                .mapToObj(p -> new double[][] {
                    Vectors.of(replications.count(), r -> replications.key(p, r).uniform(p))
                })
                .toArray(double[][][]::new));
        SearchProblem problem = problem(400, 0);
        LocalExperiment experiment =
                new StarExperiment(problem.box(), problem.start(), Stage.LINEAR, 0.3, new Sampler(problem, noise));
        double[] step = experiment.step(experiment.extend(5, 20), Box.cube(400, -5, 5));
        assertThat(Arrays.stream(step).filter(length -> length != 0).count()).isBetween(84L, 156L);
    }

    @ParameterizedTest
    @ValueSource(strings = {Strong.NAME, Strong.PUBLISHED_NAME})
    void theLastComparisonFindsThatNoDelayIsBest(String name) {
        Replicator<double[]> pit = (points, replications) -> new Observations(points.stream()
                .map(x -> new double[][] {Vectors.of(replications.count(), r -> x[0] == 0 ? -1 : Math.abs(x[0] - 50))})
                .toArray(double[][][]::new));
        assertThat(Searches.named(name, Map.of())
                        .minimise(problem(1, 2000), pit)
                        .point())
                .containsExactly(0);
    }

    private Replicator<double[]> recording() {
        return (points, replications) -> {
            batches.add(replications);
            return HINGE.replicate(points, replications);
        };
    }

    private static SearchProblem problem(int dimension, long budget) {
        return new SearchProblem(Landscape.box(dimension), Vectors.of(dimension, k -> 45), budget, 1, 0);
    }
}
