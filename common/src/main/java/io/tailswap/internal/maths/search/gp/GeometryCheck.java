package io.tailswap.internal.maths.search.gp;

import io.tailswap.internal.maths.design.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the points that must be added for the model to be fully linear, that is, to estimate the slope in every
 * direction.
 */
final class GeometryCheck {
    /** The length in radii that a step must have outside the directions already covered, ψ0·ψ1. */
    private static final double LEAST_NOVELTY = 0.2;

    /** The projector ZZᵀ: row k is the part of unit vector k that is orthogonal to the covered directions. */
    private final double[][] uncovered;

    private int missing;

    private GeometryCheck(int dimension) {
        missing = dimension;
        uncovered = new double[dimension][];
        Arrays.setAll(uncovered, k -> axis(dimension, k, 1));
    }

    /**
     * For each direction that the known points do not cover, returns both ends of the coordinate axis closest to it.
     * Axes are used because a step along an axis keeps its direction when it is cut off at a bound.
     */
    static List<double[]> missingPoints(Region region, List<double[]> known) {
        int dimension = region.centre().length;
        GeometryCheck geometry = new GeometryCheck(dimension);
        known.forEach(point -> geometry.cover(region.stepTo(point), LEAST_NOVELTY));
        List<double[]> points = new ArrayList<>();
        while (geometry.missing > 0) {
            int variable = geometry.leastCoveredAxis();
            geometry.cover(axis(dimension, variable, 1), 0);
            points.add(region.pointAt(axis(dimension, variable, 1)));
            points.add(region.pointAt(axis(dimension, variable, -1)));
        }
        return points;
    }

    private void cover(double[] step, double leastNovelty) {
        double[] novel = Vectors.times(uncovered, step);
        if (missing > 0 && Vectors.norm(novel) >= leastNovelty) {
            double square = Vectors.dot(novel, novel);
            for (int k = 0; k < novel.length; k++) {
                Vectors.addTo(uncovered[k], -novel[k] / square, novel);
            }
            missing--;
        }
    }

    private int leastCoveredAxis() {
        return IntStream.range(0, uncovered.length)
                .reduce((a, b) -> uncovered[b][b] > uncovered[a][a] ? b : a)
                .orElseThrow();
    }

    private static double[] axis(int dimension, int variable, int sign) {
        return Vectors.of(dimension, k -> k == variable ? sign : 0);
    }
}
