package io.tailswap.internal.recovery.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlanForecastTest {
    @Test
    void countsOnlyStrictlyCheaperReplicationsPairByPair() {
        PlanForecast forecast = Results.forecast(new double[] {1, 5, 9, 20}, new double[] {2, 5, 8, 10});
        assertThat(forecast.chanceOfImprovement()).hasValue(0.25);
    }
}
