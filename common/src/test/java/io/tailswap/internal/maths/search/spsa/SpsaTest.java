package io.tailswap.internal.maths.search.spsa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.function.Landscape;
import io.tailswap.internal.maths.search.function.NoisyFunction;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The seeds are fixed, so there are no false alarms. */
class SpsaTest {
    private static final Spsa SPSA = new Spsa(Map.of());
    private static final NoisyFunction HINGE = new NoisyFunction(Landscape.HINGE, 1);

    /** The least x² + 2y² with x + y ≥ 45 lies at (30, 15), by Lagrange's multiplier. */
    @ParameterizedTest
    @ValueSource(strings = {"1", "1.5", "2"})
    void findsTheOptimumOnAConstraint(String exponent) {
        double[] point = new Spsa(Map.of("penalty_exponent", exponent, "iterations", "60"))
                .minimise(problem(2, 0, 24_000), List.of(new Constraint(1, -45)), SpsaTest::bowlAndSum)
                .point();

        assertThat(point[0] + point[1]).isBetween(44.9, 46.0);
        assertThat(point).containsExactly(new double[] {30, 15}, within(3.0));
    }

    @Test
    void comesAsNearAsItCanToAConstraintThatCannotBeKept() {
        SearchResult result =
                SPSA.minimise(problem(2, 0, 12_000), List.of(new Constraint(1, -500)), SpsaTest::bowlAndSum);

        assertThat(result.point()).containsExactly(60, 60);
    }

    @Test
    void aSlackConstraintChangesNothing() {
        SearchResult result =
                SPSA.minimise(problem(2, 45, 12_000), List.of(new Constraint(1, 9)), SpsaTest::bowlAndSum);

        assertThat(result.point()).containsExactly(0, 0);
    }

    /** Powers of two scale without rounding, so the paths are the same to the last bit. */
    @ParameterizedTest
    @ValueSource(doubles = {0x1p-30, 0x1p30})
    void theScaleOfTheCostsDoesNotMatter(double scale) {
        Replicator<double[]> scaled = (points, replications) -> {
            Observations observations = HINGE.replicate(points, replications);
            for (double[][] outputs : observations.values()) {
                Arrays.setAll(outputs[0], r -> scale * outputs[0][r]);
            }
            return observations;
        };

        assertThat(SPSA.minimise(problem(5, 45, 3000), scaled).point())
                .isEqualTo(SPSA.minimise(problem(5, 45, 3000), HINGE).point());
    }

    @Test
    void descendsWithMoreVariablesThanPairsInThirtyOneBatches() {
        SearchProblem problem = problem(200, 45, 12_000);
        AtomicInteger batches = new AtomicInteger();

        SearchResult result = SPSA.minimise(problem, (points, replications) -> {
            batches.incrementAndGet();
            return HINGE.replicate(points, replications);
        });

        assertThat(Landscape.HINGE.at(result.point())).isLessThan(0.05 * Landscape.HINGE.at(problem.start()));
        assertThat(batches).hasValue(31);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 6, 7, 50, 333, 4001})
    void neverExceedsItsBudget(int budget) {
        for (List<Constraint> constraints : List.of(List.<Constraint>of(), List.of(new Constraint(1, -45)))) {
            assertThat(SPSA.minimise(problem(2, 0, budget), constraints, SpsaTest::bowlAndSum)
                            .replications())
                    .isLessThanOrEqualTo(budget);
        }
    }

    @Test
    void aPairForEachVariableGivesALinearFunctionsSlopesExactly() {
        double[] slopes = {3, -1, 0, 250, 0.5};
        Box span = new Box(new double[5], new double[] {1, 2, 3, 4, 5});
        Perturbations perturbations = new Perturbations(span, 8, new SplittableRandom(1));
        List<double[]> points = perturbations.points();

        assertThat(perturbations.slopes(point -> Vectors.dot(slopes, points.get(point)), new double[] {9, 9, 9, 9, 9}))
                .containsExactly(slopes, within(1e-9));
    }

    private static SearchProblem problem(int dimension, double start, long budget) {
        return new SearchProblem(Landscape.box(dimension), Vectors.of(dimension, k -> start), budget, 1, 0);
    }

    /** Output 0 is x² + 2y², and output 1 is -(x + y) with a little noise. */
    private static Observations bowlAndSum(List<double[]> points, Replications replications) {
        double[][][] values = new double[points.size()][][];
        Arrays.setAll(values, p -> {
            double x = points.get(p)[0];
            double y = points.get(p)[1];
            return new double[][] {
                Vectors.of(replications.count(), r -> x * x + 2 * y * y),
                Vectors.of(replications.count(), r -> replications.key(p, r).uniform(0) - 0.5 - x - y)
            };
        });
        return new Observations(values);
    }
}
