package io.tailswap.internal.maths.calibration;

/** Neyman's components of a departure from uniformity: the first is a shift, and the second a change of spread. */
final class Legendre {
    private Legendre() {}

    /** The component of a degree from 1 to 4. For uniform values it has mean 0 and variance 1. */
    static double component(double[] values, int degree) {
        double sum = 0;
        for (double value : values) {
            sum += polynomial(degree, 2 * value - 1);
        }
        return sum * Math.sqrt((2.0 * degree + 1) / values.length);
    }

    static double sumOfSquares(double[] values, int order) {
        double sum = 0;
        for (int degree = 1; degree <= order; degree++) {
            double component = component(values, degree);
            sum += component * component;
        }
        return sum;
    }

    private static double polynomial(int degree, double x) {
        return switch (degree) {
            case 1 -> x;
            case 2 -> (3 * x * x - 1) / 2;
            case 3 -> (5 * x * x - 3) * x / 2;
            case 4 -> ((35 * x * x - 30) * x * x + 3) / 8;
            default -> throw new IllegalArgumentException("no polynomial of degree " + degree);
        };
    }
}
