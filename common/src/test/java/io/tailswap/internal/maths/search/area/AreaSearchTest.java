package io.tailswap.internal.maths.search.area;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.StopReason;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.function.Landscape;
import io.tailswap.internal.maths.search.function.NoisyFunction;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {AreaSearch.AHA, AreaSearch.COMPASS})
class AreaSearchTest {
    private static final NoisyFunction BOWL = new NoisyFunction(Landscape.BOWL, 0);

    @Parameter
    String name = "";

    @Test
    void findsTheBestWholeNumbersBetweenBoundsThatAreNot() {
        Box box = new Box(new double[] {2.5, 0.1, 30.2, -0.5}, new double[] {40.5, 17.9, 30.8, 9.5});
        double[] start = {40.5, 3.3, 30.4, 7.7};
        SearchResult result = minimise(box, start, 12_000, (points, replications) -> {
            assertThat(points).allMatch(box::contains);
            return BOWL.replicate(points, replications);
        });
        assertThat(result.point()).containsExactly(3, 17, 30.4, 0);
        assertThat(result.stopReason()).isEqualTo(StopReason.LOCAL_OPTIMUM);
        assertThat(result.trace().get(0).point()).isEqualTo(start);
    }

    @Test
    void aRangeWithOneWholeNumberLeavesNothingToVary() {
        SearchResult result = minimise(Box.cube(1, 0.5, 1.5), new double[] {0.7}, 12_000, BOWL);
        assertThat(result.stopReason()).isEqualTo(StopReason.NOTHING_TO_VARY);
    }

    @Test
    void aFlatFunctionIsLocallyOptimalAtTheStart() {
        SearchResult result = minimise(
                Landscape.box(2),
                new double[] {5, 5},
                12_000,
                (points, runs) -> new Observations(new double[points.size()][1][runs.count()]));
        assertThat(result.point()).containsOnly(5);
        assertThat(result.stopReason()).isEqualTo(StopReason.LOCAL_OPTIMUM);
    }

    /** The first stage's replications favour 0, and all others favour 1. */
    @Test
    void freshReplicationsOverturnAFalseOptimum() {
        Set<RandomKey> misleading = new HashSet<>();
        SearchResult result = minimise(Box.cube(1, 0, 1), new double[1], 12_000, (points, runs) -> {
            if (misleading.isEmpty()) {
                IntStream.range(0, runs.count()).forEach(r -> misleading.add(runs.key(0, r)));
            }
            return new Observations(points.stream()
                    .map(x -> new double[][] {
                        Vectors.of(runs.count(), r -> misleading.contains(runs.key(0, r)) ? x[0] : -x[0])
                    })
                    .toArray(double[][][]::new));
        });
        assertThat(result.point()).containsExactly(1);
        assertThat(result.iterations()).containsEntry("optimality_test", 2);
    }

    @ParameterizedTest
    @CsvSource({"3, 5", "3, 40", "3, 333", "3, 12000", "500, 12000"})
    void keepsToItsBudgetInFewBatches(int dimension, long budget) {
        AtomicInteger batches = new AtomicInteger();
        double[] start = Vectors.of(dimension, k -> 45);
        SearchResult result = minimise(Landscape.box(dimension), start, budget, (points, runs) -> {
            batches.incrementAndGet();
            return new Observations(points.stream()
                    .map(x -> {
                        double mean = Landscape.BOWL.at(x);
                        return new double[][] {
                            Vectors.of(
                                    runs.count(),
                                    r -> mean + x[1] * (runs.key(0, r).uniform(0) - 0.5))
                        };
                    })
                    .toArray(double[][][]::new));
        });
        assertThat(result.replications()).isLessThanOrEqualTo(budget);
        assertThat(batches).hasValueLessThanOrEqualTo(100);
    }

    private SearchResult minimise(Box box, double[] start, long budget, Replicator<double[]> function) {
        return Searches.named(name, Map.of()).minimise(new SearchProblem(box, start, budget, 1, 0), function);
    }
}
