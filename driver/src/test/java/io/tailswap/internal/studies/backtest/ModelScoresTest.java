package io.tailswap.internal.studies.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelScoresTest {
    @Test
    void coverageAndBiasAreCountedByHand() {
        double[] forecast = IntStream.rangeClosed(0, 100).asDoubleStream().toArray();
        ModelScores card = new ModelScores(
                "model",
                DoubleStream.of(4, 5, 95, 296)
                        .mapToObj(observed -> DayScore.of(LocalDate.EPOCH, observed, forecast, 0.5))
                        .toList());

        assertThat(card.days()).extracting(DayScore::covers).containsExactly(false, true, true, false);
        assertThat(card.coverage()).isEqualTo(0.5);
        assertThat(card.bias()).isEqualTo(-50);
        assertThat(card.days().get(3).u()).isEqualTo(101.5 / 102);
    }

    /** The residuals from half the baseline are −1, 0 and 1, and Student's quantile is 4.302653. */
    @Test
    void theRatiosIntervalIsPairedByDay() {
        ModelScores.Ratio ratio = missingBy(4, 10, 16).against(missingBy(10, 20, 30));

        assertThat(ratio.value()).isEqualTo(0.5);
        assertThat(ratio.high()).isCloseTo(0.5 + 4.302653 / Math.sqrt(3) / 20, within(1e-6));
        assertThat(ratio.low()).isCloseTo(0.5 - 4.302653 / Math.sqrt(3) / 20, within(1e-6));
    }

    @Test
    void aPerfectBaselineGivesNoRatioAndOneDayNoInterval() {
        assertThat(missingBy(1, 2).against(missingBy(0, 0)).value()).isNaN();
        assertThat(missingBy(1).against(missingBy(2))).isEqualTo(new ModelScores.Ratio(0.5, Double.NaN, Double.NaN));
    }

    /** The CRPS of a single value is its error. */
    private static ModelScores missingBy(double... errors) {
        return new ModelScores(
                "model",
                Arrays.stream(errors)
                        .mapToObj(error -> DayScore.of(LocalDate.EPOCH, error, new double[] {0}, 0.5))
                        .toList());
    }
}
