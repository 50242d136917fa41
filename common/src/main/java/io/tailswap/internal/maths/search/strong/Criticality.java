package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;

/** How far a point is from first-order optimality within a box (Rhodes-Leader 2020, section 6.2). */
final class Criticality {
    private Criticality() {}

    /** π of (6.2.5). */
    static double capped(double[] gradient, Box steps) {
        return Math.min(1, of(gradient, steps));
    }

    /**
     * χ of (6.2.3): the most that a linear model falls over the allowed steps of length at most 1. The best step is where
     * the projected-gradient path leaves the unit ball, or else its end (Conn, Gould and Toint 2000, theorem 12.1.4).
     */
    static double of(double[] gradient, Box steps) {
        ProjectedPath path = new ProjectedPath(gradient, steps);
        double time = 0;
        for (double to : path.segmentEnds()) {
            double[] end = path.stepAt(to);
            if (Vectors.dot(end, end) > 1) {
                // Along a segment, the squared length is that of the variables already at a bound, plus τ²‖z‖².
                double[] start = path.stepAt(time);
                double[] direction = path.directionAfter(time);
                time = Math.sqrt(time * time + (1 - Vectors.dot(start, start)) / Vectors.dot(direction, direction));
                break;
            }
            time = to;
        }
        return Math.abs(Vectors.dot(gradient, path.stepAt(time)));
    }
}
