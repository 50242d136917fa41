package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;

/**
 * The lowest point of a model on the whole projected-gradient path, not just the first local minimum (Rhodes-Leader 2020,
 * algorithm 6.3). For a linear model it is the corner (4.3.11).
 */
final class GeneralisedCauchyPoint {
    private GeneralisedCauchyPoint() {}

    /** The step to that point, within a box of steps that holds 0. */
    static double[] step(MetaModel model, Box steps) {
        ProjectedPath path = new ProjectedPath(model.gradient(), steps);
        double[] best = path.stepAt(0);
        double bestReduction = 0;
        double from = 0;
        for (double to : path.segmentEnds()) {
            double[] direction = path.directionAfter(from);
            double[] bend = Vectors.times(model.hessian(), direction);
            double slope = Vectors.dot(model.gradient(), direction) + Vectors.dot(path.stepAt(from), bend); // (6.4.5)
            double curvature = Vectors.dot(
                    direction,
                    bend); // (6.4.6) The minimum on a segment is at a turning point or at an end. Its start was checked
            // with the previous segment.
            boolean turns = slope < 0 && curvature > 0 && from - slope / curvature < to;
            double[] lowest = path.stepAt(turns ? from - slope / curvature : to);
            double reduction = model.reduction(lowest);
            if (reduction > bestReduction) {
                best = lowest;
                bestReduction = reduction;
            }
            from = to;
        }
        return best;
    }
}
