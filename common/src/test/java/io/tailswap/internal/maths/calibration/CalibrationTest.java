package io.tailswap.internal.maths.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
    private static final double[] TEN = {.62, .03, .91, .48, .77, .99, .85, .21, .70, .94};

    /** The references come from SciPy: its own tests, its Legendre polynomials, and quadrature of the definitions. */
    @Test
    void statisticsMatchIndependentValues() {
        assertThat(Calibration.of(TEN).results().stream()
                        .mapToDouble(Calibration.Result::statistic)
                        .toArray())
                .containsExactly(
                        new double[] {1.786917786, 0.320000000, 0.324333333, 0.099333333, 4.585682000, 4.827053165},
                        within(1e-8));
    }

    @Test
    void pValuesAndTheBandMatchSciPyForFewValuesAndForMany() {
        double[] many = IntStream.range(0, 2000)
                .mapToDouble(i -> Math.pow((i + 0.5) / 2000, 1.06))
                .toArray();
        assertThat(pValue(TEN, UniformityTest.KOLMOGOROV_SMIRNOV)).isCloseTo(0.2073, within(0.004));
        assertThat(pValue(TEN, UniformityTest.CRAMER_VON_MISES)).isCloseTo(0.1145, within(0.004));
        assertThat(pValue(many, UniformityTest.KOLMOGOROV_SMIRNOV)).isCloseTo(0.2996, within(0.006));
        assertThat(pValue(many, UniformityTest.CRAMER_VON_MISES)).isCloseTo(0.0392, within(0.004));
        assertThat(pValue(many, UniformityTest.NEYMAN_4)).isCloseTo(0.1466, within(0.004));
        assertThat(Calibration.of(new double[25]).bandHalfWidth()).isCloseTo(0.2640, within(0.002));
    }

    /** One point in a hundred is six standard errors, so a false alarm has a chance below one in a million. */
    @ParameterizedTest
    @ValueSource(ints = {3, 25, 150})
    void eachTestAndTheVerdictRejectOneUniformSampleInTwenty(int size) {
        int samples = 20_000;
        Random random = new Random(size);
        double[] rates = new double[7];
        for (int sample = 0; sample < samples; sample++) {
            Calibration calibration = Calibration.of(random.doubles(size).toArray());
            for (int test = 0; test < 6; test++) {
                rates[test] += calibration.results().get(test).rejects() ? 1.0 / samples : 0;
            }
            rates[6] += calibration.verdict() == CalibrationVerdict.NO_FAULT ? 0 : 1.0 / samples;
        }
        assertThat(Arrays.stream(rates).boxed())
                .allSatisfy(rate -> assertThat(rate).isBetween(0.04, 0.06));
    }

    /** The forecast is standard normal, and the outcomes are normal with another mean or spread. */
    @ParameterizedTest
    @CsvSource({"1,1,TOO_LOW", "6,1,TOO_LOW", "-1,1,TOO_HIGH", "-6,1,TOO_HIGH", "0,3,TOO_NARROW", "0,0.3,TOO_WIDE"})
    void namesTheFaultOfTheForecasts(double mean, double sd, CalibrationVerdict expected) {
        Random random = new Random(1);
        long right = IntStream.range(0, 200)
                .mapToObj(sample -> DoubleStream.generate(() -> mean + sd * random.nextGaussian())
                        .limit(25)
                        .map(outcome -> Rank.of(
                                        outcome,
                                        DoubleStream.generate(random::nextGaussian)
                                                .limit(100)
                                                .toArray())
                                .randomised(random.nextDouble()))
                        .toArray())
                .filter(ranks -> Calibration.of(ranks).verdict() == expected)
                .count();
        assertThat(right).isGreaterThan(170);
    }

    @Test
    void ranksWithTheRightMeanAndSpreadCanStillBeMisshapen() {
        double[] twoClumps = IntStream.range(0, 100)
                .mapToDouble(i -> i % 2 == 0 ? 0.21 : 0.79)
                .toArray();
        assertThat(Calibration.of(twoClumps).verdict()).isEqualTo(CalibrationVerdict.MISSHAPEN);
    }

    @Test
    void exactZerosAndOnesGiveFiniteStatistics() {
        Calibration calibration = Calibration.of(new double[] {0, 0.5, 1});
        assertThat(calibration.results())
                .allSatisfy(result -> assertThat(result.statistic()).isFinite());
        assertThat(Calibration.of(new double[] {1, 1, 1}).verdict()).isEqualTo(CalibrationVerdict.TOO_LOW);
    }

    @Test
    void oneValueIsJudgedByItsTwoTails() {
        assertThat(pValue(new double[] {0.9}, UniformityTest.ANDERSON_DARLING)).isCloseTo(0.2, within(0.005));
        assertThat(pValue(new double[] {0.9}, UniformityTest.WATSON)).isEqualTo(1);
        assertThat(Calibration.of(new double[] {0.001}).verdict()).isEqualTo(CalibrationVerdict.TOO_HIGH);
    }

    @Test
    void windowsRollOneValueAtATime() {
        List<Calibration> windows = Calibration.of(TEN).windows(3);
        assertThat(windows).hasSize(8);
        assertThat(windows.get(7).ranks()).containsExactly(.21, .70, .94);
        assertThat(Calibration.of(TEN).windows(11)).isEmpty();
    }

    private static double pValue(double[] ranks, UniformityTest test) {
        return Calibration.of(ranks).results().stream()
                .filter(result -> result.test() == test)
                .findAny()
                .orElseThrow()
                .pValue();
    }
}
