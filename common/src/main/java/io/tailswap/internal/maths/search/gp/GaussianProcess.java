package io.tailswap.internal.maths.search.gp;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.stats.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The posterior mean of a Gaussian process with the kernel A·exp(−|a − b|² / θ²), whose prior mean is the average of
 * the values.
 */
final class GaussianProcess {
    /**
     * Added to the diagonal, as a share of the amplitude. It keeps the covariance positive definite when points nearly
     * coincide.
     */
    static final double JITTER = 1e-8;

    private static final double[] LENGTH_SCALES = {2, 4, 8};
    private static final double[] AMPLITUDES = {1, 10, 100};
    private static final double[] NOISE_SHARES = {1, 0.01};

    private final double[][] points;
    private final double average;
    private final Kernel kernel;
    private final double[] weights;
    private final double likelihood;

    /**
     * The hyperparameters.
     *
     * @param lengthScale θ
     * @param amplitude A
     * @param noise the variance of each value, ω
     */
    record Kernel(double lengthScale, double amplitude, double noise) {
        double correlation(double[] a, double[] b) {
            double square = 0;
            for (int k = 0; k < a.length; k++) {
                square += (a[k] - b[k]) * (a[k] - b[k]);
            }
            return StrictMath.exp(-square / (lengthScale * lengthScale));
        }
    }

    GaussianProcess(double[][] points, double[] values, Kernel kernel) {
        this.points = points;
        this.kernel = kernel;
        average = Sample.of(values).mean();
        // The covariance is divided by the amplitude, so that the factorisation does not depend on the objective's
        // scale.
        double[][] precision = new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlations()))
                .getSolver()
                .getInverse()
                .getData();
        weights = Vectors.times(precision, Vectors.of(values.length, j -> values[j] - average));
        double sum = 0;
        for (int j = 0; j < values.length; j++) {
            double variance = kernel.amplitude / precision[j][j];
            double error = weights[j] / precision[j][j];
            sum -= (StrictMath.log(variance) + error * error / variance) / 2;
        }
        likelihood = sum;
    }

    /**
     * Chooses the kernel with the greatest leave-one-out likelihood from a grid.
     *
     * @param points in units of the trust region's radius
     * @param noise an upper bound on the variance of a value that is not shared with the others. Under common random
     *     numbers much of this noise is smooth, so the grid also tries a small fraction of it.
     */
    static GaussianProcess learn(double[][] points, double[] values, double noise) {
        double variance = Sample.of(values).variance();
        double spread = variance > 0 ? variance : 1;
        List<Kernel> kernels = new ArrayList<>();
        for (double lengthScale : LENGTH_SCALES) {
            for (double amplitude : AMPLITUDES) {
                for (double share : NOISE_SHARES) {
                    kernels.add(new Kernel(lengthScale, amplitude * spread, share * noise));
                }
            }
        }
        return kernels.stream()
                .distinct()
                .map(kernel -> new GaussianProcess(points, values, kernel))
                .max(Comparator.comparingDouble(GaussianProcess::leaveOneOutLikelihood))
                .orElseThrow();
    }

    /** The sum of the log densities of each value given all the others, less ½·ln 2π for each. */
    double leaveOneOutLikelihood() {
        return likelihood;
    }

    double at(double[] point) {
        return average + Vectors.dot(weights, Vectors.of(points.length, j -> kernel.correlation(point, points[j])));
    }

    double[] gradient(double[] point) {
        double[] gradient = new double[point.length];
        double factor = -2 / (kernel.lengthScale * kernel.lengthScale);
        for (int j = 0; j < points.length; j++) {
            double pull = factor * weights[j] * kernel.correlation(point, points[j]);
            Vectors.addTo(gradient, pull, Vectors.minus(point, points[j]));
        }
        return gradient;
    }

    private double[][] correlations() {
        double[][] matrix = new double[points.length][points.length];
        for (int j = 0; j < points.length; j++) {
            matrix[j][j] = 1 + JITTER + kernel.noise / kernel.amplitude;
            for (int l = 0; l < j; l++) {
                matrix[j][l] = kernel.correlation(points[j], points[l]);
                matrix[l][j] = matrix[j][l];
            }
        }
        return matrix;
    }
}
