package io.tailswap.internal.maths.design;

import java.io.Serializable;
import java.util.stream.IntStream;

/** A product of closed, finite intervals, one for each variable. */
public record Box(double[] lower, double[] upper) implements Serializable {
    public Box {
        if (lower.length != upper.length) {
            throw new IllegalArgumentException("%s lower bounds for %s upper".formatted(lower.length, upper.length));
        }
        for (int k = 0; k < lower.length; k++) {
            if (!Double.isFinite(upper[k] - lower[k]) || lower[k] > upper[k]) {
                throw new IllegalArgumentException("variable %s runs from %s to %s".formatted(k, lower[k], upper[k]));
            }
        }
    }

    /** The same interval for every variable. */
    public static Box cube(int dimension, double lower, double upper) {
        return new Box(Vectors.of(dimension, k -> lower), Vectors.of(dimension, k -> upper));
    }

    public int dimension() {
        return lower.length;
    }

    public double width(int variable) {
        return upper[variable] - lower[variable];
    }

    public boolean contains(double[] point) {
        return point.length == dimension()
                && IntStream.range(0, dimension()).allMatch(k -> lower[k] <= point[k] && point[k] <= upper[k]);
    }

    /** The nearest value that a variable may take. */
    public double clamp(int variable, double value) {
        return Math.max(lower[variable], Math.min(upper[variable], value));
    }

    /** The nearest point of the box. */
    public double[] project(double[] point) {
        return Vectors.of(dimension(), k -> clamp(k, point[k]));
    }

    /** The part of this box within {@code radius} of {@code centre}, in the maximum norm. The centre is in the box. */
    public Box around(double[] centre, double radius) {
        return new Box(
                Vectors.of(dimension(), k -> clamp(k, centre[k] - radius)),
                Vectors.of(dimension(), k -> clamp(k, centre[k] + radius)));
    }

    /** The steps from a point that end in this box. */
    public Box stepsFrom(double[] point) {
        return new Box(Vectors.minus(lower, point), Vectors.minus(upper, point));
    }

    /** Maps a point in coded units, from -1 to 1, into this box. */
    public double[] decode(double[] coded) {
        return Vectors.of(dimension(), k -> clamp(k, lower[k] + (coded[k] + 1) / 2 * width(k)));
    }
}
