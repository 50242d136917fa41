package io.tailswap.internal.improvement.holds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.maths.stats.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReductionTest {
    /** The residuals from the ratio 0.5 are 1, -1, 1, -1, and Student's quantile for 3 degrees of freedom is 3.1824. */
    @Test
    void matchesAHandCalculation() {
        Reduction reduction =
                Reduction.of(Sample.of(new double[] {10, 20, 30, 40}), Sample.of(new double[] {6, 9, 16, 19}));

        assertThat(reduction.share()).isEqualTo(0.5);
        assertThat(reduction.halfWidth()).isCloseTo(3.1824 * Math.sqrt(1.0 / 3) / 25, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0.23, MET", "0.21, TOO_CLOSE", "0.19, TOO_CLOSE", "0.17, NOT_MET"})
    void theWholeIntervalDecides(double share, GoalStatus verdict) {
        assertThat(new Reduction(share, 0.02).against(0.2)).isEqualTo(verdict);
    }

    @Test
    void nothingCannotFall() {
        Sample none = Sample.of(new double[3]);

        assertThat(Reduction.of(none, none).against(0.2)).isEqualTo(GoalStatus.NOT_MET);
    }
}
