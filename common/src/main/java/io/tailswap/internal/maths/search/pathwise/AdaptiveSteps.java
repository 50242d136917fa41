package io.tailswap.internal.maths.search.pathwise;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.stats.Sample;
import java.util.List;

/**
 * A step length for each variable, which grows while successive slopes agree and shrinks while they do not (after
 * Kesten 1958). Slopes are divided by their root mean square, so a step does not depend on the objective's unit, and is
 * short where the noise is large compared with the mean slope.
 */
final class AdaptiveSteps {
    private static final double GROWTH = 0.3;
    private static final double SHRINKAGE = 0.5;

    /**
     * The weight of earlier batches in the mean square. Without it, a rare day with a steep slope would inflate its own
     * divisor and have little effect.
     */
    private static final double MEMORY = 0.6;

    private final Box box;
    private final double[] lengths;
    private final double[] meanSquares;
    private final double[] lastDirections;

    AdaptiveSteps(Box box, double[] firstLengths) {
        this.box = box;
        lengths = firstLengths.clone();
        meanSquares = new double[lengths.length];
        lastDirections = new double[lengths.length];
    }

    /** The point after a step down these slopes, each variable stopping at its own bound. */
    double[] from(double[] point, List<Sample> slopes) {
        double[] next = new double[point.length];
        for (int k = 0; k < point.length; k++) {
            double direction = direction(k, slopes.get(k));
            double agreement = direction * lastDirections[k];
            lengths[k] *= 1 + agreement * (agreement > 0 ? GROWTH : SHRINKAGE);
            next[k] = box.clamp(k, point[k] + lengths[k] * direction);
            // A variable that is stopped by a bound must not increase its step length.
            lastDirections[k] = next[k] == point[k] ? 0 : direction;
        }
        return next;
    }

    /** The normalised descent direction, from -1 to 1. */
    private double direction(int k, Sample slope) {
        double mean = slope.mean();
        double square = mean * mean + slope.variance();
        meanSquares[k] = meanSquares[k] == 0 ? square : MEMORY * meanSquares[k] + (1 - MEMORY) * square;
        return mean == 0 ? 0 : -mean / Math.max(Math.abs(mean), Math.sqrt(meanSquares[k]));
    }
}
