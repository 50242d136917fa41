package io.tailswap.internal.maths.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateExchangeTest {
    private static final RandomKey KEY = RandomKey.of(1, Purpose.DESIGN, 0);

    @Test
    void findsTheHalfFractionInThreeVariables() {
        // Hadamard's bound: no 4 by 4 matrix with entries from -1 to 1 has det(DᵀD) above 4⁴.
        Polynomial linear = Polynomial.linear(3);
        assertThat(determinant(linear, CoordinateExchange.design(linear, 4, KEY)))
                .isCloseTo(256, within(1e-9));
    }

    @Test
    void aParabolaGetsBothEndsAndTheCentre() {
        assertThat(CoordinateExchange.design(Polynomial.quadratic(1), 3, KEY).stream()
                        .map(point -> point[0]))
                .containsExactlyInAnyOrder(-1.0, 0.0, 1.0);
    }

    @Test
    void comesCloseToTheBestOfAllDesignsOnThreeLevels() {
        Polynomial quadratic = Polynomial.quadratic(2);
        double best = 0;
        for (int subset = 0; subset < 1 << 9; subset++) {
            if (Integer.bitCount(subset) == 7) {
                List<double[]> points = BitSet.valueOf(new long[] {subset}).stream()
                        .mapToObj(i -> new double[] {i % 3 - 1, Math.floorDiv(i, 3) - 1})
                        .toList();
                best = Math.max(best, determinant(quadratic, points));
            }
        }
        assertThat(determinant(quadratic, CoordinateExchange.design(quadratic, 7, KEY)))
                .isGreaterThan(0.95 * best);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void noMoveOfOneCoordinateGainsAPercent(int dimension) {
        Polynomial quadratic = Polynomial.quadratic(dimension);
        List<double[]> design = CoordinateExchange.design(quadratic, quadratic.size() + dimension / 2, KEY);
        double found = determinant(quadratic, design);
        for (double[] point : design) {
            for (int k = 0; k < dimension; k++) {
                double kept = point[k];
                for (int level = -4; level <= 4; level++) {
                    point[k] = level / 4.0;
                    assertThat(determinant(quadratic, design)).isLessThan(1.01 * found);
                }
                point[k] = kept;
            }
        }
    }

    @Property(tries = 30, seed = "1")
    void updatesMatchInvertingAfresh(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<double[]> rows =
                new ArrayList<>(Stream.generate(() -> random.doubles(4, -1, 1).toArray())
                        .limit(9)
                        .toList());
        DesignCovariance covariance = new DesignCovariance(rows.subList(0, 8));
        covariance.add(rows.get(8));
        double before = information(rows).getDeterminant();
        double[] entering = random.doubles(4, -1, 1).toArray();
        double[] leaving = rows.set(2, entering);
        double promised = 1
                - covariance.variance(leaving)
                + Vectors.dot(entering, Vectors.times(covariance.exchangeWeights(leaving), entering));

        double gain = covariance.exchange(leaving, entering);

        assertThat(gain)
                .isCloseTo(information(rows).getDeterminant() / before, within(1e-8))
                .isCloseTo(promised, within(1e-8));
        RealMatrix inverse = information(rows).getSolver().getInverse();
        assertThat(inverse.subtract(MatrixUtils.createRealMatrix(covariance.matrix()))
                        .getNorm())
                .isLessThan(1e-8);
    }

    private static double determinant(Polynomial polynomial, List<double[]> points) {
        return information(points.stream().map(polynomial::row).toList()).getDeterminant();
    }

    private static LUDecomposition information(List<double[]> rows) {
        RealMatrix design = MatrixUtils.createRealMatrix(rows.toArray(double[][]::new));
        return new LUDecomposition(design.transpose().multiply(design));
    }
}
