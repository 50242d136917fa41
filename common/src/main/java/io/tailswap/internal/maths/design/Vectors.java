package io.tailswap.internal.maths.design;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Vector arithmetic on plain arrays. The order of operations is fixed, so results are reproducible bit for bit. */
public final class Vectors {
    private Vectors() {}

    public static double[] of(int length, IntToDoubleFunction component) {
        double[] vector = new double[length];
        Arrays.setAll(vector, component);
        return vector;
    }

    public static double[] plus(double[] a, double[] b) {
        return of(a.length, k -> a[k] + b[k]);
    }

    public static double[] minus(double[] a, double[] b) {
        return of(a.length, k -> a[k] - b[k]);
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    public static double[] times(double[][] matrix, double[] vector) {
        return of(matrix.length, row -> dot(matrix[row], vector));
    }

    /** The Euclidean length. */
    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    public static double maximumNorm(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).max().orElse(0);
    }

    /** Adds a multiple of {@code addend} to {@code target}, in place. */
    public static void addTo(double[] target, double factor, double[] addend) {
        for (int k = 0; k < target.length; k++) {
            target[k] += factor * addend[k];
        }
    }

    /** Adds a multiple of the outer product abᵀ to {@code target}, in place. */
    static void addOuterProduct(double[][] target, double factor, double[] a, double[] b) {
        for (int row = 0; row < target.length; row++) {
            addTo(target[row], factor * a[row], b);
        }
    }
}
