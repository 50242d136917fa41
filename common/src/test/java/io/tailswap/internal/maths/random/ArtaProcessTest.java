package io.tailswap.internal.maths.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArtaProcessTest {
    private static final int LENGTH = 500_000;

    /** Both tolerances are five standard errors or more: a false alarm for about one seed in 100,000. */
    @ParameterizedTest
    @CsvSource({"2, 0", "2, 0.5", "2, 0.9", "10, 0.5", "100, -0.3", "1000, 0.9"})
    void hasTheMeanAndAutocorrelationAskedFor(int phases, double autocorrelation) {
        ArtaProcess process = ArtaProcess.calibrated(1.3, 1, phases, autocorrelation);
        RandomKey key = new RandomKey(phases);
        double[] values = new double[LENGTH];
        double memory = process.firstMemory(key.uniform(LENGTH));
        for (int i = 0; i < LENGTH; i++) {
            double base = process.nextBase(memory, key.uniform(i));
            values[i] = process.valueAt(base);
            memory = process.memoryOf(base);
        }
        double meanError =
                Math.sqrt(StatUtils.variance(values) / LENGTH * (1 + autocorrelation) / (1 - autocorrelation));
        double lagOne = new PearsonsCorrelation()
                .correlation(Arrays.copyOf(values, LENGTH - 1), Arrays.copyOfRange(values, 1, LENGTH));

        assertThat(StatUtils.min(values)).isGreaterThanOrEqualTo(1);
        assertThat(StatUtils.mean(values)).isCloseTo(1.3, within(5.5 * meanError));
        assertThat(lagOne).isCloseTo(autocorrelation, within(0.012));
    }

    @Test
    void isConstantWithoutPhasesOrRoomAboveTheLeastValue() {
        assertThat(ArtaProcess.calibrated(1.3, 1, 0, 0.5).valueAt(2)).isEqualTo(1.3);
        assertThat(ArtaProcess.calibrated(1, 1, 10, 0.5).isConstant()).isTrue();
    }
}
