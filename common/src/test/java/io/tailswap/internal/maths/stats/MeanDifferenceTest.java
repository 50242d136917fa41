package io.tailswap.internal.maths.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;

class MeanDifferenceTest {
    private static final double[] HIGH = {19.8, 20.4, 19.6, 27.8, 18.5, 23.9};
    private static final double[] LOW = {18.2, 19.6, 20.1, 21.3, 17.2, 20.1};

    @Test
    void agreesWithCommonsMath() {
        double[] fewer = Arrays.copyOf(LOW, 4);
        assertThat(MeanDifference.welch(Sample.of(HIGH), Sample.of(fewer)).pValue(0))
                .isCloseTo(new TTest().tTest(HIGH, fewer) / 2, within(1e-10));
        assertThat(MeanDifference.paired(Sample.of(HIGH), Sample.of(LOW)).pValue(0))
                .isCloseTo(new TTest().pairedTTest(HIGH, LOW) / 2, within(1e-10));
    }

    @Test
    void oneDegreeOfFreedomGivesCauchysTail() {
        assertThat(new MeanDifference(7, 2, 1).pValue(1)).isCloseTo(0.5 - Math.atan(3) / Math.PI, within(1e-10));
    }

    @Test
    void withoutNoiseTheEstimateDecides() {
        MeanDifference difference =
                MeanDifference.welch(Sample.of(new double[] {3, 3}), Sample.of(new double[] {1, 1}));
        assertThat(difference.exceeds(1.9, 0.01)).isTrue();
        assertThat(difference.exceeds(2, 0.49)).isFalse();
    }
}
