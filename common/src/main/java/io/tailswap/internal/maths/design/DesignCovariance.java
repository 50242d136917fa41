package io.tailswap.internal.maths.design;

import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** C = (DᵀD)⁻¹ for a design matrix D, kept up to date as its rows change. */
final class DesignCovariance {
    private final double[][] matrix;

    /** For rows of full rank. */
    DesignCovariance(List<double[]> rows) {
        int size = rows.get(0).length;
        double[][] information = new double[size][size];
        rows.forEach(row -> Vectors.addOuterProduct(information, 1, row, row));
        matrix = new CholeskyDecomposition(MatrixUtils.createRealMatrix(information))
                .getSolver()
                .getInverse()
                .getData();
    }

    double[][] matrix() {
        return matrix;
    }

    /** The variance of the prediction at a row, v(d, d) of (6.3.1). */
    double variance(double[] row) {
        return Vectors.dot(row, Vectors.times(matrix, row));
    }

    /** Adds a row, by Sherman and Morrison's formula. */
    void add(double[] row) {
        double[] image = Vectors.times(matrix, row);
        Vectors.addOuterProduct(matrix, -1 / (1 + Vectors.dot(row, image)), image, image);
    }

    /** The W for which δ of (6.3.2), the gain from putting φ in place of {@code leaving}, is φᵀWφ plus a constant. */
    double[][] exchangeWeights(double[] leaving) {
        double[] image = Vectors.times(matrix, leaving);
        double spare = 1 - Vectors.dot(leaving, image);
        double[][] weights = new double[matrix.length][matrix.length];
        for (int row = 0; row < matrix.length; row++) {
            Vectors.addTo(weights[row], spare, matrix[row]);
            Vectors.addTo(weights[row], image[row], image);
        }
        return weights;
    }

    /**
     * Replaces a row by the rank-two update (6.3.8).
     *
     * @return δ of (6.3.2), the factor by which det(DᵀD) has changed
     */
    double exchange(double[] leaving, double[] entering) {
        double[] in = Vectors.times(matrix, entering);
        double[] out = Vectors.times(matrix, leaving);
        double inVariance = Vectors.dot(entering, in);
        double outVariance = Vectors.dot(leaving, out);
        double shared = Vectors.dot(entering, out);
        double gain = (1 + inVariance) * (1 - outVariance) + shared * shared;
        for (int row = 0; row < matrix.length; row++) {
            Vectors.addTo(matrix[row], ((outVariance - 1) * in[row] - shared * out[row]) / gain, in);
            Vectors.addTo(matrix[row], ((1 + inVariance) * out[row] - shared * in[row]) / gain, out);
        }
        return gain;
    }
}
