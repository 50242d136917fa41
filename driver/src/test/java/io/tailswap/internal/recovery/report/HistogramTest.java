package io.tailswap.internal.recovery.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistogramTest {
    @Test
    void oneWildDayDoesNotStretchTheBins() {
        double[] days = IntStream.range(0, 200)
                .mapToDouble(day -> day == 199 ? 1e9 : day)
                .toArray();
        Histogram histogram = Histogram.of(days).get(0);

        assertThat(histogram.width()).isEqualTo(5);
        assertThat(histogram.outside()).isEqualTo(2);
        assertThat(IntStream.of(histogram.counts()).sum()).isEqualTo(198);
    }

    @Test
    void samplesShareTheirBinsAndKeepTheirEnds() {
        List<Histogram> pair = Histogram.of(new double[] {-40, -40}, new double[] {39, 39});

        assertThat(pair.get(0).counts()).startsWith(2, 0);
        assertThat(pair.get(1).counts()).endsWith(0, 2);
    }

    @Test
    void aConstantFillsOneBin() {
        assertThat(Histogram.of(new double[] {7, 7, 7}).get(0).counts()).startsWith(3, 0);
    }
}
