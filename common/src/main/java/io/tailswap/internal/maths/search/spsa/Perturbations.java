package io.tailswap.internal.maths.search.spsa;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/**
 * One iteration's pairs of opposite points around a centre, in each of which every variable is moved up or down.
 *
 * <p>The signs Δ are the rows of a Sylvester-Hadamard matrix. Each variable is assigned a random column and sign. The
 * columns are orthogonal, so the slope estimates of variables in different columns do not interfere, as they would with
 * independent signs.
 */
final class Perturbations {
    private final Box span;
    private final int pairs;
    private final int[] column;
    private final int[] sign;

    /** Pairs of opposite corners of {@code span}. The number of pairs must be a power of two. */
    Perturbations(Box span, int pairs, SplittableRandom random) {
        this.span = span;
        this.pairs = pairs;
        column = new int[span.dimension()];
        sign = new int[span.dimension()];
        for (int k = 0; k < column.length; k++) {
            int other = random.nextInt(k + 1);
            column[k] = column[other];
            column[other] = k % pairs;
            sign[k] = random.nextBoolean() ? 1 : -1;
        }
    }

    /** Each point, followed by its opposite. */
    List<double[]> points() {
        List<double[]> points = new ArrayList<>();
        for (int pair = 0; pair < pairs; pair++) {
            points.add(corner(pair, 1));
            points.add(corner(pair, -1));
        }
        return points;
    }

    /**
     * The slopes nearest to the earlier ones that explain the differences within the pairs. For a variable with a
     * column to itself, that is Hutchison and Hill's (5) averaged over the pairs. Variables that share a column share
     * the correction, so the earlier estimate of one variable's slope does not become noise in the other's.
     *
     * @param values of one output, at each of {@link #points()}
     */
    double[] slopes(IntToDoubleFunction values, double[] earlier) {
        double[] unexplained = new double[pairs];
        for (int pair = 0; pair < pairs; pair++) {
            double difference = values.applyAsDouble(2 * pair) - values.applyAsDouble(2 * pair + 1);
            for (int c = 0; c < pairs; c++) {
                unexplained[c] += hadamard(pair, c) * difference / pairs;
            }
        }
        double[] squaredWidths = new double[pairs];
        for (int k = 0; k < column.length; k++) {
            unexplained[column[k]] -= sign[k] * earlier[k] * span.width(k);
            squaredWidths[column[k]] += span.width(k) * span.width(k);
        }
        return Vectors.of(
                column.length,
                k -> span.width(k) == 0
                        ? 0
                        : earlier[k] + sign[k] * span.width(k) * unexplained[column[k]] / squaredWidths[column[k]]);
    }

    private double[] corner(int pair, int side) {
        return Vectors.of(
                column.length, k -> side * sign[k] * hadamard(pair, column[k]) > 0 ? span.upper()[k] : span.lower()[k]);
    }

    private static int hadamard(int row, int column) {
        return Integer.bitCount(row & column) % 2 == 0 ? 1 : -1;
    }
}
