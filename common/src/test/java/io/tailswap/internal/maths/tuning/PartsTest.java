package io.tailswap.internal.maths.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The design, the surrogate and the inner searches, each against a closed form. */
class PartsTest {
    private static final Parameter UNIT = new Parameter("x", Parameter.Type.REAL, 0, 1, 0, false);
    private static final ParameterSpace LINE = new ParameterSpace(List.of(UNIT));
    private static final ParameterSpace SQUARE = new ParameterSpace(List.of(UNIT, UNIT));

    @Property(seed = "1", tries = 20)
    void aHypercubeTakesEachLevelOnceOnEveryAxis(@ForAll long seed) {
        List<double[]> design = LatinHypercube.leastCorrelated(5, 2, new SplittableRandom(seed));

        assertThat(design).extracting(point -> point[0]).containsExactlyInAnyOrder(0.0, 0.25, 0.5, 0.75, 1.0);
        assertThat(design).extracting(point -> point[1]).containsExactlyInAnyOrder(0.0, 0.25, 0.5, 0.75, 1.0);
        double correlation = design.stream()
                        .mapToDouble(point -> (point[0] - 0.5) * (point[1] - 0.5))
                        .sum()
                / 0.625;
        assertThat(correlation).isCloseTo(0, within(0.11));
    }

    @Test
    void onALineTheSurrogateIsTheNaturalCubicSpline() {
        Surrogate hat = Surrogate.of(LINE, List.of(trial(0, 0), trial(1, 0.5), trial(0, 1)))
                .orElseThrow();

        // The spline is 3x − 4x³ up to the middle.
        assertThat(hat.predict(new double[] {0.25})[0]).isCloseTo(0.6875, within(1e-12));
    }

    @Property(seed = "1", tries = 30)
    void theSurrogatePassesThroughItsRunsHoweverFew(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Trial> trials = Stream.generate(() -> trial(random.nextDouble(), SQUARE.randomPosition(random)))
                .limit(random.nextInt(1, 9))
                .toList();

        Surrogate surrogate = Surrogate.of(SQUARE, trials).orElseThrow();

        trials.forEach(
                trial -> assertThat(surrogate.predict(trial.values())).containsExactly(trial.outputs(), within(1e-8)));
    }

    @Test
    void directFindsTheDeepestOfManyValleys() {
        Direct.Probe best = Direct.minimise(
                2,
                x -> Arrays.stream(x)
                        .map(value -> 4 * (value - 0.83))
                        .map(offset -> offset * offset - Math.cos(2 * Math.PI * offset))
                        .sum());

        assertThat(best.position()).containsExactly(new double[] {0.83, 0.83}, within(0.002));
    }

    @Test
    void distancesRunToTheFrontOrItsNearerEnd() {
        // The front is the line from (0, 0.5) to (0.5, 0).
        PredictedFront front =
                new PredictedFront(SQUARE, x -> x, x -> Math.max(0, 0.5 - x[0] - x[1]), new SplittableRandom(1));

        assertThat(front.distanceOf(new double[] {0.4, 0.4})).isCloseTo(0.3 / Math.sqrt(2), within(0.01));
        assertThat(front.distanceOf(new double[] {0, 1})).isCloseTo(0.5, within(0.01));
        assertThat(front.distanceOf(new double[] {0.9, 0.3})).isCloseTo(0.5, within(0.01));
    }

    @Test
    void valuesAreShortAndStayInRange() {
        Parameter rate = new Parameter("rate", Parameter.Type.REAL, 0.00001, 1, 1, true);

        assertThat(rate.text(rate.valueAt(0.5))).isEqualTo("0.003162");
        assertThat(UNIT.text(UNIT.valueAt(1 / 3.0))).isEqualTo("0.333");
        assertThat(new Parameter("x", Parameter.Type.REAL, 0.12341, 7, 1, false).valueAt(0))
                .isEqualTo(0.12341);
    }

    private static Trial trial(double output, double... values) {
        return new Trial(0, values, new double[0], new double[] {output}, "");
    }
}
