package io.tailswap.internal.maths.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BootstrapTest {
    private static final int TRIALS = 2000;

    @Test
    void widensItsPercentilesByStudentsQuantile() {
        // For 10 values, sqrt(10/9) * 2.2622 = 2.3845, beyond which the normal distribution has 0.00855.
        assertThat(Bootstrap.tail(10)).isCloseTo(0.00855, within(1e-5));
        assertThat(Bootstrap.tail(100_000)).isCloseTo(0.025, within(1e-5));
    }

    @Test
    void resamplesRowsWhole() {
        double[][] rows = {{1, -1, 7}, {2, -2, 7}, {4, -4, 7}, {8, -8, 7}, {16, -16, 7}};
        List<Bootstrap.Interval> intervals = Bootstrap.ofMeans(rows, new SplittableRandom(1));
        assertThat(intervals.get(0).low())
                .isBetween(1.0, 6.2)
                .isEqualTo(-intervals.get(1).high());
        assertThat(intervals.get(0).high())
                .isBetween(6.2, 16.0)
                .isEqualTo(-intervals.get(1).low());
        assertThat(intervals.get(2)).isEqualTo(new Bootstrap.Interval(7, 7));
    }

    @Test
    void refusesTooFewObservations() {
        assertThatThrownBy(() -> Bootstrap.ofMeans(new double[4][1], new SplittableRandom(1)))
                .hasMessage("a bootstrap needs 5 observations, not 4");
    }

    /**
     * The bounds lie over four standard errors from any true coverage between 93% and 97.5%, so a case raises a false
     * alarm for fewer than 1 seed in 10,000.
     */
    @ParameterizedTest
    @CsvSource({"normal, 10, 0", "normal, 50, 0", "exponential, 50, 1", "share, 50, 0.3"})
    void coversTheTrueMean(String distribution, int size, double truth) {
        SplittableRandom random = new SplittableRandom(5);
        int covered = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double[][] rows = new double[size][];
            Arrays.setAll(rows, row -> new double[] {draw(distribution, random)});
            Bootstrap.Interval interval = Bootstrap.ofMeans(rows, random).get(0);
            covered += interval.low() <= truth && truth <= interval.high() ? 1 : 0;
        }
        assertThat((double) covered / TRIALS).isBetween(0.905, 0.99);
    }

    private static double draw(String distribution, SplittableRandom random) {
        return switch (distribution) {
            case "normal" -> random.nextGaussian();
            case "exponential" -> random.nextExponential();
            default -> random.nextDouble() < 0.3 ? 1 : 0;
        };
    }
}
