package io.tailswap.internal.maths.search.strong;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The step and the criticality measure against brute force, on models that need not be convex. */
class SubproblemTest {
    @Property(tries = 150, seed = "1")
    void theCauchyPointIsTheLowestOnThePath(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int dimension = random.nextInt(1, 6);
        Box steps = steps(dimension, random);
        double[] gradient = Vectors.of(dimension, k -> random.nextInt(-4, 5));
        double[][] hessian = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = random.nextDouble(-4, 8);
                hessian[j][i] = hessian[i][j];
            }
        }
        MetaModel model = new MetaModel(gradient, hessian);
        double best = IntStream.rangeClosed(0, 4000)
                .mapToDouble(i -> model.reduction(steps.project(Vectors.of(dimension, k -> -gradient[k] * i / 2000))))
                .max()
                .orElseThrow();

        double[] step = GeneralisedCauchyPoint.step(model, steps);

        assertThat(steps.contains(step)).isTrue();
        assertThat(model.reduction(step)).isBetween(best - 1e-9, best + 0.03);
        assertThat(model.reduction(step))
                .isGreaterThanOrEqualTo(
                        model.guaranteedReduction(Stage.QUADRATIC, Criticality.capped(gradient, steps), 2));
    }

    @Test
    void aLinearModelStepsToTheCorner() {
        MetaModel model = new MetaModel(new double[] {2, -0.5, 0, 1}, new double[4][4]);
        Box steps = new Box(new double[] {-3, -3, -3, 0}, new double[] {5, 4, 5, 5});
        assertThat(GeneralisedCauchyPoint.step(model, steps))
                .containsExactly(new double[] {-3, 4, 0, 0}, within(1e-12));
    }

    @Property(tries = 60, seed = "2")
    void criticalityIsTheBestFallOverTheUnitDisc(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Box steps = steps(2, random);
        double[] gradient = random.doubles(2, -3, 3).toArray();
        double best = 0;
        for (int i = 0; i < 10_000; i++) {
            double angle = 2 * Math.PI * i / 10_000;
            best = Math.max(best, -Vectors.dot(gradient, steps.project(new double[] {Math.cos(angle), Math.sin(angle)
            })));
        }
        assertThat(Criticality.of(gradient, steps)).isCloseTo(best, within(0.003));
    }

    @Test
    void criticalityIsTheGradientsLengthInsideAndZeroWhereItPointsOut() {
        assertThat(Criticality.of(new double[] {3, -4}, Box.cube(2, -9, 9))).isCloseTo(5, within(1e-12));
        assertThat(Criticality.of(new double[] {3, 4}, Box.cube(2, 0, 9))).isZero();
    }

    /** A box of steps that often has 0 on a face. */
    private static Box steps(int dimension, SplittableRandom random) {
        return new Box(
                Vectors.of(dimension, k -> Math.min(0, random.nextDouble(-2, 0.5))),
                Vectors.of(dimension, k -> Math.max(0, random.nextDouble(-0.5, 2))));
    }
}
