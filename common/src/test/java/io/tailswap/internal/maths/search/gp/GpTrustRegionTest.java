package io.tailswap.internal.maths.search.gp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.StopReason;
import io.tailswap.internal.maths.stats.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GpTrustRegionTest {
    private static final Search SEARCH = new GpTrustRegion(Map.of());

    /**
     * A sphere, 300 replications, and noise that no two points share. The figures are the median shares of the starting
     * value that an independent implementation left. A median of 20 is rough, hence the factor. The seeds are fixed.
     */
    @ParameterizedTest
    @CsvSource({
        "0.01, 2, 0.0004",
        "0.01, 5, 0.003",
        "0.01, 10, 0.004",
        "0.1, 2, 0.011",
        "0.1, 5, 0.033",
        "0.1, 10, 0.11"
    })
    void doesAboutAsWellAsAnIndependentImplementation(double noise, int dimension, double reference) {
        double[] start = Vectors.of(dimension, k -> 0.8);
        double[] shares = Vectors.of(20, seed -> {
            SearchProblem problem = new SearchProblem(Box.cube(dimension, 0, 1), start, 300, seed, 0);
            SearchResult result = SEARCH.minimise(problem, noisySphere(noise * sphere(start), seed));
            assertThat(result.replications()).isLessThanOrEqualTo(300);
            return sphere(result.point()) / sphere(start);
        });
        assertThat(Sample.of(shares).quantile(0.5)).isLessThan(2 * reference);
    }

    @Test
    void refusesAModelTooLargeToFit() {
        SearchProblem problem = new SearchProblem(Box.cube(500, 0, 1), new double[500], 12_000, 1, 0);
        SearchResult result = SEARCH.minimise(problem, noisySphere(1, 1));
        assertThat(result.stopReason()).isEqualTo(StopReason.MODEL_TOO_LARGE);
        assertThat(result.replications()).isZero();
    }

    @Test
    void aFlatFunctionLeavesTheStart() {
        SearchProblem problem = new SearchProblem(Box.cube(2, 0, 1), new double[2], 12_000, 1, 0);
        SearchResult result = SEARCH.minimise(
                problem, (points, runs) -> new Observations(new double[points.size()][1][runs.count()]));
        assertThat(result.point()).containsOnly(0);
        assertThat(result.stopReason()).isEqualTo(StopReason.RESOLUTION);
    }

    /** Cut by the bound at 0.6, the nearest step of the unit ball lies on its rim. */
    @Test
    void aStepIsConfinedToTheBallAndTheBox() {
        Region region = new Region(Box.cube(2, 0, 10), new double[] {9.4, 5}, 0.1);
        assertThat(region.confine(new double[] {3, 3})).containsExactly(new double[] {0.6, 0.8}, within(1e-9));
    }

    @Test
    void onlyAMissingDirectionIsRun() {
        Region region = new Region(Box.cube(3, 0, 8), new double[] {4, 4, 7}, 0.25);
        List<double[]> known = List.of(new double[] {6, 4, 7}, new double[] {5, 5, 7}, new double[] {3, 3, 7.1});
        assertThat(GeometryCheck.missingPoints(region, known))
                .containsExactly(new double[] {4, 4, 8}, new double[] {4, 4, 5});
    }

    private static double sphere(double[] point) {
        return Arrays.stream(point).map(x -> (x - 0.3) * (x - 0.3)).sum();
    }

    private static Replicator<double[]> noisySphere(double deviation, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return (points, runs) -> new Observations(points.stream()
                .map(point ->
                        new double[][] {Vectors.of(runs.count(), r -> sphere(point) + deviation * random.nextGaussian())
                        })
                .toArray(double[][][]::new));
    }
}
