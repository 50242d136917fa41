package io.tailswap.internal.planner.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RouteGraphTest {
    private static final int START = 1;
    private static final int MIDDLE = 2;

    /** Straight to the end for 3, or by the middle for 1 and then 1. */
    private final RouteGraph graph = new RouteGraph(
            new int[] {START},
            3,
            new int[] {START, START, MIDDLE},
            new int[] {RouteGraph.END, MIDDLE, RouteGraph.END},
            new int[3],
            new double[] {3, 1, 1},
            2);

    @Test
    void routesHaveTheirBoltzmannProbabilities() {
        double[] usage = new double[3];

        graph.spread(new int[] {0, 1, 2}, new double[] {1, 1, 1}, usage);

        double straight = Math.exp(-3 / 2.0) / (Math.exp(-3 / 2.0) + Math.exp(-2 / 2.0));
        assertThat(usage).containsExactly(new double[] {straight, 1 - straight, 1 - straight}, within(1e-12));
        assertThat(graph.leastPrice()).isEqualTo(2);
        assertThat(graph.excess()).isCloseTo(straight / 2, within(1e-12));
    }

    @Test
    void thereIsALikeliestRouteEvenIfTheWeightsOverflow() {
        graph.spread(new int[] {0, 1, 2}, new double[] {1, Double.MAX_VALUE, Double.MAX_VALUE}, new double[3]);

        assertThat(graph.likeliest(0, new MoveNumbers(null, null)).probability())
                .isEqualTo(1);
    }
}
