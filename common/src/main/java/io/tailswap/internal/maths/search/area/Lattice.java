package io.tailswap.internal.maths.search.area;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The integer points of a box. A variable with no integer in its range keeps its starting value. */
final class Lattice {
    private final Box box;
    private final int[] free;

    Lattice(Box bounds, double[] start) {
        double[] lower = Vectors.of(start.length, k -> Math.ceil(bounds.lower()[k]) + 0.0);
        double[] upper = Vectors.of(start.length, k -> Math.floor(bounds.upper()[k]));
        for (int k = 0; k < start.length; k++) {
            if (lower[k] > upper[k]) {
                lower[k] = start[k];
                upper[k] = start[k];
            }
        }
        box = new Box(lower, upper);
        free = IntStream.range(0, start.length).filter(k -> lower[k] < upper[k]).toArray();
    }

    boolean isSinglePoint() {
        return free.length == 0;
    }

    boolean contains(double[] point) {
        for (int k = 0; k < point.length; k++) {
            if (point[k] != box.clamp(k, Math.rint(point[k]))) {
                return false;
            }
        }
        return true;
    }

    double[] nearest(double[] point) {
        return box.project(Vectors.of(point.length, k -> Math.rint(point[k]) + 0.0));
    }

    /** The points one unit away in one variable. */
    List<double[]> neighbours(double[] point) {
        List<double[]> neighbours = new ArrayList<>();
        for (int variable : free) {
            for (int sign = -1; sign <= 1; sign += 2) {
                if (room(point, variable, sign) > 0) {
                    double[] neighbour = point.clone();
                    neighbour[variable] += sign;
                    neighbours.add(neighbour);
                }
            }
        }
        return neighbours;
    }

    /** A random point of an area, reached from its centre by steps along the axes. */
    double[] draw(PromisingArea area, double[] centre, double furtherStep, RandomGenerator random) {
        double[] point = centre.clone();
        do {
            int variable = free[random.nextInt(free.length)];
            int sign = random.nextBoolean() ? 1 : -1;
            double room = Math.floor(Math.min(room(point, variable, sign), area.room(point, variable, sign)));
            if (room >= 1) {
                point[variable] = box.clamp(variable, point[variable] + sign * length(room, random));
            }
        } while (random.nextDouble() < furtherStep);
        return point;
    }

    /** Half of the lengths are log-uniform, because the area may be much larger than the region of better points. */
    private static double length(double room, RandomGenerator random) {
        double share = random.nextDouble();
        return Math.floor(random.nextBoolean() ? 1 + share * room : StrictMath.pow(room + 1, share));
    }

    private double room(double[] point, int variable, int sign) {
        return sign > 0 ? box.upper()[variable] - point[variable] : point[variable] - box.lower()[variable];
    }
}
