package io.tailswap.internal.maths.tuning;

import io.tailswap.internal.maths.design.Vectors;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The positions that have been chosen, whether their runs succeeded, failed or are yet to start. */
final class ChosenPositions {
    private final List<double[]> positions = new ArrayList<>();

    /** A new position must lie further than this from all others, δ. */
    private final double spacing;

    ChosenPositions(int dimension) {
        spacing = Math.sqrt(dimension) / 120;
    }

    void add(double[] position) {
        positions.add(position);
    }

    /** The distance to the nearest, U. */
    double novelty(double[] position) {
        double nearest = Double.POSITIVE_INFINITY;
        for (double[] other : positions) {
            nearest = Math.min(nearest, ParameterSpace.distance(position, other));
        }
        return nearest;
    }

    boolean leavesRoomFor(double[] position) {
        return novelty(position) > spacing;
    }

    /** Whether the positions determine a linear function, as the surrogates need. */
    boolean spanTheSpace() {
        int dimension = positions.get(0).length;
        double[][] offsets = positions.stream()
                .map(position -> Vectors.minus(position, positions.get(0)))
                .toArray(double[][]::new);
        return new SingularValueDecomposition(MatrixUtils.createRealMatrix(offsets)).getRank() == dimension;
    }
}
