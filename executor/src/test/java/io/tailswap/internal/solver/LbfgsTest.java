package io.tailswap.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LbfgsTest {
    @Test
    void itFindsTheMinimumOfAnIllConditionedChain() { // The sum of (x[i] - x[i - 1] - 1)², with x[-1] = 0, is least
        // at x[i] = i + 1.
        int size = 20;
        Lbfgs search = new Lbfgs(
                (point, gradient) -> {
                    Arrays.fill(gradient, 0);
                    double value = 0;
                    for (int i = 0; i < size; i++) {
                        double miss = point[i] - (i == 0 ? 0 : point[i - 1]) - 1;
                        value += miss * miss;
                        gradient[i] += 2 * miss;
                        gradient[Math.max(0, i - 1)] -= i == 0 ? 0 : 2 * miss;
                    }
                    return value;
                },
                DoubleStream.generate(() -> 1).limit(size).toArray());

        int steps = 0;
        while (search.steepestSlope() > 1e-8 && search.step()) {
            steps++;
        }

        assertThat(search.point())
                .containsExactly(IntStream.rangeClosed(1, size).asDoubleStream().toArray(), within(1e-5));
        assertThat(steps).isLessThan(400);
    }
}
