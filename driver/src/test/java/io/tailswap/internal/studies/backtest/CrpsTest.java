package io.tailswap.internal.studies.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrpsTest {
    /** For a normal it is sd × (z (2Φ(z) − 1) + 2φ(z) − 1/√π). */
    @ParameterizedTest
    @ValueSource(doubles = {-3, 0, 0.4, 8})
    void aFineSampleOfANormalHasItsClosedForm(double z) {
        NormalDistribution standard = new NormalDistribution(null, 0, 1);
        double[] sample = new double[10_000];
        Arrays.setAll(sample, i -> 500 + 40 * standard.inverseCumulativeProbability((i + 0.5) / sample.length));
        double expected = 40
                * (z * (2 * standard.cumulativeProbability(z) - 1) + 2 * standard.density(z) - 1 / Math.sqrt(Math.PI));

        assertThat(Crps.of(sample, 500 + 40 * z)).isCloseTo(expected, within(0.001));
    }

    /** On whole numbers, the integral of the squared gap between the two distribution functions is a sum. */
    @Property(seed = "1", tries = 200)
    void isTheIntegralThatDefinesIt(
            @ForAll @Size(min = 1, max = 12) List<@IntRange(max = 20) Integer> values,
            @ForAll @IntRange(min = -5, max = 25) int outcome) {
        double integral = IntStream.rangeClosed(-5, 25)
                .mapToDouble(x -> values.stream().filter(value -> value <= x).count() / (double) values.size()
                        - (outcome <= x ? 1 : 0))
                .map(gap -> gap * gap)
                .sum();

        assertThat(Crps.of(values.stream().mapToDouble(value -> value).toArray(), outcome))
                .isCloseTo(integral, within(1e-9));
    }
}
