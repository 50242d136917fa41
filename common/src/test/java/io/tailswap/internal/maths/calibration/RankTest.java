package io.tailswap.internal.maths.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RankTest {
    @Test
    void spreadsOverThePlacesThatTiesLeaveOpen() {
        Rank rank = Rank.of(5, new double[] {9, 5, 1, 5});
        assertThat(rank).isEqualTo(new Rank(1, 2, 4));
        assertThat(rank.randomised(0.5)).isEqualTo(0.5);
    }

    @Test
    void isNeverZeroOrOne() {
        assertThat(new Rank(0, 0, 1000).randomised(0x1.0p-53)).isPositive();
        assertThat(new Rank(1000, 0, 1000).randomised(1 - 0x1.0p-53)).isLessThan(1);
    }

    /** A false alarm has a chance of one in a thousand. */
    @Test
    void isUniformEvenAmongThreeValuesThatMostlyTie() {
        Random random = new Random(1);
        DoubleSupplier cost = () -> Math.max(0, random.nextInt(6) - 3);
        double[] ranks = DoubleStream.generate(cost)
                .limit(50_000)
                .map(observed -> Rank.of(
                                observed, DoubleStream.generate(cost).limit(3).toArray())
                        .randomised(random.nextDouble()))
                .toArray();
        assertThat(Calibration.of(ranks).pValue()).isGreaterThan(0.001);
    }
}
