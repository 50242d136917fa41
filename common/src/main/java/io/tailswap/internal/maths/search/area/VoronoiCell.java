package io.tailswap.internal.maths.search.area;

import io.tailswap.internal.maths.design.Vectors;
import java.util.List;
import java.util.stream.IntStream;

/**
 * COMPASS's area: the points at least as near to the best as to any other visited point. With offsets taken from the
 * best, each visited point v confines x to the half-space x·v ≤ v·v / 2.
 */
final class VoronoiCell implements PromisingArea {
    private final double[] best;
    private final double[][] normals;
    private final double[] limits;

    VoronoiCell(double[] best, List<double[]> visited) {
        this.best = best;
        normals = visited.stream().map(point -> Vectors.minus(point, best)).toArray(double[][]::new);
        limits = Vectors.of(normals.length, v -> Vectors.dot(normals[v], normals[v]) / 2);
    }

    @Override
    public double room(double[] point, int variable, int sign) {
        // A short walk changes few variables, so the dot products use only those.
        int[] moved =
                IntStream.range(0, best.length).filter(k -> point[k] != best[k]).toArray();
        double room = Double.POSITIVE_INFINITY;
        for (int v = 0; v < normals.length; v++) {
            double approach = sign * normals[v][variable];
            if (approach > 0) {
                double slack = limits[v];
                for (int k : moved) {
                    slack -= (point[k] - best[k]) * normals[v][k];
                }
                room = Math.min(room, slack / approach);
            }
        }
        return room;
    }
}
