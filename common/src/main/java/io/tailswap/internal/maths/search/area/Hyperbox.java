package io.tailswap.internal.maths.search.area;

import io.tailswap.internal.maths.design.Vectors;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * AHA's area: a box with no other visited point in its interior. The points are taken nearest first. Each point that is
 * still inside moves one face inwards, in the variable in which it is furthest from the best point.
 */
final class Hyperbox implements PromisingArea {
    private final double[] lower;
    private final double[] upper;

    Hyperbox(double[] best, List<double[]> visited) {
        lower = Vectors.of(best.length, k -> Double.NEGATIVE_INFINITY);
        upper = Vectors.of(best.length, k -> Double.POSITIVE_INFINITY);
        List<Face> faces = visited.stream()
                .map(point -> Face.through(point, best))
                .filter(face -> face.distance > 0)
                .sorted(Comparator.comparingDouble(Face::distance))
                .toList();
        for (Face face : faces) {
            if (surrounds(face.point)) {
                double value = face.point[face.variable];
                (value < best[face.variable] ? lower : upper)[face.variable] = value;
            }
        }
    }

    @Override
    public double room(double[] point, int variable, int sign) {
        return sign > 0 ? upper[variable] - point[variable] : point[variable] - lower[variable];
    }

    private boolean surrounds(double[] point) {
        return IntStream.range(0, point.length).allMatch(k -> lower[k] < point[k] && point[k] < upper[k]);
    }

    private record Face(double[] point, int variable, double distance) {
        static Face through(double[] point, double[] best) {
            int furthest = 0;
            for (int k = 1; k < best.length; k++) {
                if (Math.abs(point[k] - best[k]) > Math.abs(point[furthest] - best[furthest])) {
                    furthest = k;
                }
            }
            return new Face(point, furthest, Math.abs(point[furthest] - best[furthest]));
        }
    }
}
