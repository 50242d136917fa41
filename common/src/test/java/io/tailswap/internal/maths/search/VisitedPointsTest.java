package io.tailswap.internal.maths.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.maths.search.function.Landscape;
import io.tailswap.internal.maths.search.function.NoisyFunction;
import io.tailswap.internal.maths.stats.Sample;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VisitedPointsTest {
    private static final double[] HERE = {0, 5};
    private static final double[] THERE = {9, 5};
    private static final NoisyFunction FUNCTION = new NoisyFunction(Landscape.BOWL, 1);
    private static final SearchProblem PROBLEM = new SearchProblem(Landscape.box(2), HERE, 100, 1, 0);

    @Test
    void aPointGetsTheSameReplicationsHoweverItCameByThem() {
        VisitedPoints atOnce = new VisitedPoints(PROBLEM, FUNCTION, 5);
        atOnce.visit(List.of(HERE));
        VisitedPoints inSteps = new VisitedPoints(PROBLEM, FUNCTION, 2);
        inSteps.visit(List.of(THERE));
        inSteps.visit(List.of(HERE));
        inSteps.extend(List.of(inSteps.at(HERE)), 5);

        assertThat(inSteps.all()).usingRecursiveComparison().isEqualTo(atOnce.all());
        assertThat(inSteps.spent()).isEqualTo(7);
        assertThat(inSteps.unvisited(Stream.of(new double[] {-0.0, 5}, THERE, THERE), 9))
                .containsExactly(THERE);
    }

    @Test
    void aSamplersReplicationsAreFreshToThem() {
        VisitedPoints visited = new VisitedPoints(PROBLEM, FUNCTION, 5);
        visited.visit(List.of(HERE));
        Sample fresh = new Sampler(PROBLEM, FUNCTION).common(List.of(HERE), 5).get(0);
        assertThat(fresh.mean()).isNotEqualTo(visited.at(HERE).mean());
    }
}
