package io.tailswap.internal.maths.design;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** Ordinary least squares. It stores only the normal equations, so observations can be added at any time. */
public final class LeastSquares {
    private final double[][] information;
    private final double[] moments;

    public LeastSquares(int terms) {
        information = new double[terms][terms];
        moments = new double[terms];
    }

    /** Adds {@code count} observations at one row of the design, given their mean. */
    public void add(double[] row, double mean, int count) {
        Vectors.addOuterProduct(information, count, row, row);
        Vectors.addTo(moments, count * mean, row);
    }

    /** (DᵀD)⁻¹DᵀY, for a design of full rank. */
    public double[] coefficients() {
        return new LUDecomposition(MatrixUtils.createRealMatrix(information))
                .getSolver()
                .solve(new ArrayRealVector(moments))
                .toArray();
    }
}
