package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.design.Vectors;
import java.util.Arrays;

/** The response surface (4.3.5) about the current point, less its constant. A linear one has a Hessian of zeros. */
record MetaModel(double[] gradient, double[][] hessian) {
    /** μ of (6.6.11). The thesis gives no value; this is the constant of the Cauchy step without bounds. */
    private static final double CAUCHY_SHARE = 0.5;

    /** How much lower the model is after a step. */
    double reduction(double[] step) {
        return -Vectors.dot(gradient, step) - Vectors.dot(step, Vectors.times(hessian, step)) / 2;
    }

    /** ζ, the least reduction at the generalised Cauchy point: (6.6.4) and (6.6.11). */
    double guaranteedReduction(Stage stage, double criticality, double radius) {
        return switch (stage) {
            case LINEAR -> criticality * Math.min(radius, 1);
            case QUADRATIC -> CAUCHY_SHARE * criticality * Math.min(criticality / curvatureBound(), radius);
        };
    }

    /** κ: 1 more than the Frobenius norm, which is at least the curvature in any direction. */
    private double curvatureBound() {
        return 1
                + Math.sqrt(Arrays.stream(hessian)
                        .mapToDouble(row -> Vectors.dot(row, row))
                        .sum());
    }
}
