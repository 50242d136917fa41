package io.tailswap.internal.maths.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantilesTest {
    private static final double[] PROBABILITIES = {1e-9, 1e-4, 0.013, 0.2, 0.4999, 0.5, 0.5001, 0.77, 0.999, 1 - 1e-9};
    private static final NormalDistribution NORMAL = new NormalDistribution();

    @Test
    void normalTableIsMonotoneAndAsAccurateAsItSays() {
        double previous = StandardNormal.quantile(0);
        for (double z = -6; z <= 6; z += 0.003) {
            double quantile = StandardNormal.quantile(NORMAL.cumulativeProbability(z));
            assertThat(quantile).isCloseTo(z, within(1e-4)).isGreaterThan(previous);
            previous = quantile;
        }
        assertThat(StandardNormal.quantile(1)).isBetween(previous, 7.0);
    }

    @Test
    void tableFollowsAHeavyTail() {
        QuantileTable table = new QuantileTable(new LogLogistic(17, 2.5)::quantile);
        for (double u : PROBABILITIES) {
            double exact = 17 * Math.pow(u / (1 - u), 0.4);
            assertThat(table.at(u) / exact).isCloseTo(1, within(1e-4));
            assertThat(new LogLogistic(17, 2.5).quantile(u) / exact).isCloseTo(1, within(0.00013 / 2.5));
        }
    }

    @Test
    void truncatedNormalInvertsItsDistribution() {
        double cut = NORMAL.cumulativeProbability((20 - 22) / 4.0);
        for (double u : PROBABILITIES) {
            double z = (new TruncatedNormal(22, 4, 20).quantile(u) - 22) / 4;
            assertThat((NORMAL.cumulativeProbability(z) - cut) / (1 - cut)).isCloseTo(u, within(1e-4));
            assertThat(new TruncatedNormal(22, 0, 20).quantile(u)).isEqualTo(22);
            assertThat(new TruncatedNormal(22, 0.01, 90).quantile(u)).isEqualTo(90);
        }
    }

    @Test
    void conditionedLogLogisticInvertsItsDistribution() {
        for (double u : PROBABILITIES) {
            double value = new LogLogistic(80, 25).quantileBeyond(90, u);
            double survival = (1 + Math.pow(90 / 80.0, 25)) / (1 + Math.pow(value / 80, 25));
            assertThat(1 - survival).isCloseTo(u, within(1e-9));
            assertThat(new LogLogistic(80, 1e12).quantileBeyond(90, u)).isEqualTo(90);
            assertThat(new LogLogistic(80, 1e12).quantileBeyond(70, u)).isCloseTo(80, within(1e-6));
            assertThat(new LogLogistic(80, 1e-3).quantile(u)).isFinite();
        }
    }

    @Test
    void remainingLifeInvertsTheConditionedWeibull() {
        WeibullDistribution life = new WeibullDistribution(10, 30_000);
        double gone = life.cumulativeProbability(29_000);
        for (double u : PROBABILITIES) {
            double age = 29_000 + new Weibull(10, 30_000).remainingQuantile(29_000, u);
            assertThat((life.cumulativeProbability(age) - gone) / (1 - gone)).isCloseTo(u, within(1e-9));
            assertThat(new Weibull(1e6, 30_000).remainingQuantile(40_000, u)).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0", "1, 0", "1, 9", "4, 0", "4, 30", "50, 160", "111, 0", "1000, 3100", "200000, 600000"})
    void conditionedGammaInvertsItsDistribution(double shape, double passed) {
        GammaDistribution gamma = new GammaDistribution(shape, 3);
        double gone = gamma.cumulativeProbability(passed);
        for (double u : PROBABILITIES) {
            double value = new GammaTime(shape, 3).quantileBeyond(passed, u);
            assertThat((gamma.cumulativeProbability(value) - gone) / (1 - gone))
                    .isCloseTo(u, within(shape > 1e5 ? 1e-4 : 1e-8));
        }
    }

    @Test
    void gammaSurvivesExtremes() {
        assertThat(new GammaTime(1e15, 1e-13).quantile(0.9)).isCloseTo(100, within(1e-4));
        assertThat(new GammaTime(50, 3).quantileBeyond(1e5, 0.5)).isCloseTo(1e5 + 3 * Math.log(2), within(0.01));
        assertThat(new GammaTime(50, 3).quantileBeyond(900, 0.5)).isBetween(902.0, 903.0);
        assertThat(new GammaTime(1e-3, 3).quantile(0.1)).isBetween(0.0, 1e-9);
    }
}
