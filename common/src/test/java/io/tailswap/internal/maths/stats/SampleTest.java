package io.tailswap.internal.maths.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleTest {
    private final Sample sample = Sample.of(new double[] {9, 2, 4, 4, 4, 5, 5, 7});

    @Test
    void summariesMatchHandCalculation() {
        assertThat(sample.mean()).isEqualTo(5);
        assertThat(sample.sd()).isCloseTo(Math.sqrt(32.0 / 7), within(1e-12));
        // 2.364624 is the tabled 0.975 quantile for 7 degrees of freedom.
        assertThat(sample.halfWidth()).isCloseTo(2.364624 * Math.sqrt(32.0 / 7 / 8), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "0.5, 4.5", "0.9, 7.6", "1, 9"})
    void quantilesInterpolate(double probability, double expected) {
        assertThat(sample.quantile(probability)).isCloseTo(expected, within(1e-12));
    }

    @Test
    void aConstantSampleHasNoSpread() {
        assertThat(Sample.of(new double[] {0.1, 0.1, 0.1}).sd()).isZero();
    }

    @Test
    void oneValueHasNoInterval() {
        assertThat(Sample.of(new double[] {3}).halfWidth()).isNaN();
    }

    @Test
    void samplesOfUnequalSizeCannotBePaired() {
        assertThatThrownBy(() -> sample.minus(Sample.of(new double[] {1}))).hasMessage("cannot pair 8 values with 1");
    }
}
