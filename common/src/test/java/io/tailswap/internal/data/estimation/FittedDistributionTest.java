package io.tailswap.internal.data.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class FittedDistributionTest {
    private static final DistributionFamily FLIGHTS = new LogLogisticFamily();
    private static final DistributionFamily DEPARTURES = new ShiftedLogLogisticFamily();

    private static FittedDistribution fit(DistributionFamily family, Map<Integer, Long> counts, double... lent) {
        return new FittedDistribution(family, MinuteHistogram.of(counts), EstimateBasis.POOL, lent);
    }

    @Test
    void aNormalFitAndItsErrorsMatchTheClosedForms() {
        FittedDistribution fitted = fit(NormalFamily.UNTRUNCATED, ExpectedCounts.normal(10_000, 3.3, 20), 50, 5);
        assertThat(fitted.parameters()).containsExactly(new double[] {3.3, 20}, within(0.01));
        assertThat(fitted.error(0)).isCloseTo(20 / Math.sqrt(10_000), withinPercentage(1));
        assertThat(fitted.error(1)).isCloseTo(20 / Math.sqrt(20_000), withinPercentage(1));
        assertThat(fitted.distance()).isLessThan(0.001);
    }

    /** The logistic distribution's information is 1 / 3 for its location and (3 + pi^2) / 9 for its scale. */
    @Test
    void aLogLogisticFitAndItsErrorsMatchTheClosedForms() {
        FittedDistribution fitted = fit(FLIGHTS, ExpectedCounts.logLogistic(10_000, 0, 120.4, 20), 60, 5);
        assertThat(fitted.parameters()).containsExactly(new double[] {120.4, 20}, within(0.01));
        assertThat(fitted.error(0)).isCloseTo(120.4 / 20 * Math.sqrt(3) / 100, withinPercentage(1));
        assertThat(fitted.error(1)).isCloseTo(20 * 3 / Math.sqrt(3 + Math.PI * Math.PI) / 100, withinPercentage(1));
    }

    /** Taking the minutes for exact times would give a shape near 36. */
    @Test
    void roundingToMinutesDoesNotWidenAShortFlight() {
        assertThat(fit(FLIGHTS, ExpectedCounts.logLogistic(10_000, 0, 15.2, 40), 60, 5)
                        .parameter(1))
                .isCloseTo(40, within(0.1));
    }

    @Test
    void aFewVeryEarlyDeparturesDoNotMoveTheShift() {
        Map<Integer, Long> delays = ExpectedCounts.logLogistic(100_000, -16, 17, 2.5);
        delays.put(-40, 20L);
        assertThat(fit(DEPARTURES, delays, -5, 5, 5).parameters())
                .containsExactly(new double[] {-16, 17, 2.5}, within(0.02));
    }

    @Test
    void truncationIsUndone() {
        Map<Integer, Long> turns = ExpectedCounts.normal(100_000, 27, 6);
        turns.keySet().removeIf(minute -> minute < 24);
        assertThat(fit(new NormalFamily(24), turns, 40, 2).parameters())
                .containsExactly(new double[] {27, 6}, within(0.02));
    }

    /** One record of variance 3 (m / shape)^2 against a prior's 0.1^2 gets about half the weight at a shape of 14. */
    @Test
    void theFewerTheRecordsTheMoreIsBorrowed() {
        double[] medians = IntStream.of(0, 1, 8, 49, 50)
                .mapToDouble(size -> fit(FLIGHTS, ExpectedCounts.logLogistic(size, 0, 110, 14), 100, 14)
                        .parameter(0))
                .toArray();
        assertThat(medians).isSorted().startsWith(100);
        assertThat(medians[1]).isCloseTo(105, within(1.0));
        assertThat(medians[4]).isCloseTo(110, within(0.1));
    }

    @Property(tries = 60, seed = "1")
    void anyRecordsGiveParametersThatAScenarioAccepts(
            @ForAll @Size(min = 1, max = 5) List<@IntRange(min = 1, max = 600) Integer> minutes,
            @ForAll @IntRange(min = 1, max = 200) int count) {
        MinuteHistogram records = MinuteHistogram.of(
                minutes.stream().distinct().collect(Collectors.toMap(minute -> minute, minute -> count)));
        for (DistributionFamily family :
                List.of(FLIGHTS, DEPARTURES, NormalFamily.UNTRUNCATED, new NormalFamily(records.quantile(0)))) {
            FittedDistribution fitted =
                    new FittedDistribution(family, records, EstimateBasis.POOL, family.guess(records));
            assertThat(family.admits(fitted.parameters())).as("%s", family).isTrue();
            assertThat(fitted.distance()).as("%s", family).isBetween(0.0, 1.0);
        }
    }
}
