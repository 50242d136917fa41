package io.tailswap.internal.maths.search.gp;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;

/**
 * A trust region: the part of the box within a radius of the centre, each variable being measured in shares of its
 * range. A <em>step</em> is an offset from the centre in radii, so the region's steps lie in the unit ball.
 */
record Region(Box box, double[] centre, double radius) {
    private static final int BISECTIONS = 40;

    double[] stepTo(double[] point) {
        return Vectors.of(centre.length, k -> (point[k] - centre[k]) / unit(k));
    }

    /** Where a step ends, or the nearest point of the box. */
    double[] pointAt(double[] step) {
        return box.project(Vectors.of(centre.length, k -> centre[k] + step[k] * unit(k)));
    }

    /** In radii. */
    double distanceTo(double[] point) {
        return Vectors.norm(stepTo(point));
    }

    /**
     * Projects a step onto the region. The step is scaled down until, after clipping to the bounds, it lies in the unit
     * ball.
     */
    double[] confine(double[] step) {
        Box steps = new Box(stepTo(box.lower()), stepTo(box.upper()));
        if (endsInBall(1, step, steps)) {
            return steps.project(step);
        }
        double inside = 0;
        double outside = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (inside + outside) / 2;
            if (endsInBall(middle, step, steps)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return steps.project(times(inside, step));
    }

    private static boolean endsInBall(double factor, double[] step, Box steps) {
        double square = 0;
        for (int k = 0; k < step.length; k++) {
            double component = steps.clamp(k, factor * step[k]);
            square += component * component;
        }
        return square <= 1;
    }

    static double[] times(double factor, double[] step) {
        return Vectors.of(step.length, k -> factor * step[k]);
    }

    private double unit(int variable) {
        return radius * box.width(variable);
    }
}
