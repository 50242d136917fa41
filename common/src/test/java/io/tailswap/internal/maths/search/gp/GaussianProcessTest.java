package io.tailswap.internal.maths.search.gp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.search.VisitedPoints.Visit;
import io.tailswap.internal.maths.search.gp.GaussianProcess.Kernel;
import io.tailswap.internal.maths.stats.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

class GaussianProcessTest {
    private static final Kernel KERNEL = new Kernel(2, 3, 0.1);

    @Test
    void twoPointsGiveTheClosedForm() {
        GaussianProcess process = new GaussianProcess(new double[][] {{-1}, {1}}, new double[] {4, 6}, KERNEL);
        double weight = 1 / (1 + 0.1 / 3 - Math.exp(-1));
        assertThat(process.at(new double[] {0.5}))
                .isCloseTo(5 + weight * (Math.exp(-0.25 / 4) - Math.exp(-2.25 / 4)), within(1e-7));
    }

    @Property(tries = 20, seed = "1")
    void theLikelihoodIsThatOfLeavingEachPointOut(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] points = points(random);
        double[] values = random.doubles(points.length).toArray();
        double average = Arrays.stream(values).average().orElseThrow();
        double[][] covariance = new double[points.length][];
        Arrays.setAll(
                covariance,
                j -> Vectors.of(points.length, l -> {
                    double distance = new ArrayRealVector(points[j]).getDistance(new ArrayRealVector(points[l]));
                    return 3 * Math.exp(-distance * distance / 4) + (j == l ? 0.1 + 3 * GaussianProcess.JITTER : 0);
                }));

        double sum = 0;
        for (int j = 0; j < points.length; j++) {
            int left = j;
            int[] rest =
                    IntStream.range(0, points.length).filter(l -> l != left).toArray();
            RealVector ties = new ArrayRealVector(Vectors.of(rest.length, l -> covariance[left][rest[l]]));
            RealVector weights = new LUDecomposition(
                            MatrixUtils.createRealMatrix(covariance).getSubMatrix(rest, rest))
                    .getSolver()
                    .solve(ties);
            double mean =
                    average + Vectors.dot(weights.toArray(), Vectors.of(rest.length, l -> values[rest[l]] - average));
            double variance = covariance[j][j] - weights.dotProduct(ties);
            sum -= (Math.log(variance) + Math.pow(values[j] - mean, 2) / variance) / 2;
        }
        assertThat(new GaussianProcess(points, values, KERNEL).leaveOneOutLikelihood())
                .isCloseTo(sum, within(1e-9));
    }

    @Property(tries = 20, seed = "1")
    void theGradientMatchesCentralDifferences(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] points = points(random);
        GaussianProcess process =
                new GaussianProcess(points, random.doubles(points.length).toArray(), KERNEL);
        double[] at = random.doubles(3).toArray();
        double[] differences = Vectors.of(3, k -> {
            double[] nudge = Vectors.of(3, l -> l == k ? 1e-5 : 0);
            return (process.at(Vectors.plus(at, nudge)) - process.at(Vectors.minus(at, nudge))) / 2e-5;
        });
        assertThat(process.gradient(at)).containsExactly(differences, within(1e-7));
    }

    /** Whatever the effects of points and replications, residuals of ±1 leave 4 / (2 × 1), over 2 replications. */
    @Test
    void theNoiseIsWhatThePointsDoNotShare() {
        List<Visit> visits = Stream.of(new double[] {1, 99}, new double[] {9, 111}, new double[] {20, 120})
                .map(Sample::of)
                .map(sample -> new Visit(new double[0], sample, sample.mean()))
                .toList();
        assertThat(Proposal.noiseOfMeans(visits)).isCloseTo(1, within(1e-12));
    }

    private static double[][] points(SplittableRandom random) {
        return Stream.generate(() -> random.doubles(3, -2, 2).toArray())
                .limit(9)
                .toArray(double[][]::new);
    }
}
