package io.tailswap.internal.maths.design;

import io.tailswap.internal.maths.random.RandomKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds a locally D-optimal design (Meyer and Nachtsheim 1995; Rhodes-Leader 2020, algorithms 6.1 and 6.2).
 *
 * <p>It works in coded units, from -1 to 1. Shifting or stretching a variable multiplies every design's determinant by
 * the same factor, so one design serves every box, through {@link Box#decode}.
 */
public final class CoordinateExchange {
    /** ε_D: a cycle counts as idle if it raises the determinant by less than this fraction. */
    private static final double TOLERANCE = 0.01;

    private static final int IDLE_CYCLES = 3;

    /**
     * The limit on cycles × points × terms². With hundreds of terms, the determinant keeps growing by 1% per cycle long
     * after the variance of each coefficient has stopped changing.
     */
    private static final double MOST_WORK = 1e8;

    private final Polynomial polynomial;
    private final SplittableRandom random;
    private final List<double[]> points = new ArrayList<>();

    private CoordinateExchange(Polynomial polynomial, RandomKey key) {
        this.polynomial = polynomial;
        this.random = key.sequence();
    }

    /** A design of full rank with {@code size} points. The size must be at least the number of terms. */
    public static List<double[]> design(Polynomial polynomial, int size, RandomKey key) {
        if (size < polynomial.size()) {
            throw new IllegalArgumentException("%s points cannot fit %s terms".formatted(size, polynomial.size()));
        }
        CoordinateExchange exchange = new CoordinateExchange(polynomial, key);
        exchange.improve(exchange.initialDesign(size));
        return List.copyOf(exchange.points);
    }

    /** Algorithm 6.1, with the three cases of (6.3.7). */
    private DesignCovariance initialDesign(int size) {
        double[][] unspanned = new double[polynomial.size()][polynomial.size()];
        for (int term = 0; term < unspanned.length; term++) {
            unspanned[term][term] = 1;
        }
        while (points.size() < polynomial.size()) {
            double[] row = addPoint(unspanned);
            double[] residual = Vectors.times(unspanned, row);
            Vectors.addOuterProduct(unspanned, -1 / Vectors.dot(row, residual), residual, residual);
        }
        DesignCovariance covariance =
                new DesignCovariance(points.stream().map(polynomial::row).toList());
        while (points.size() < size) {
            covariance.add(addPoint(covariance.matrix()));
        }
        return covariance;
    }

    private double[] addPoint(double[][] weights) {
        // The thesis starts from the centre, where the objective can be 0 along every axis. At a random point it is
        // positive, so the new row is sure to raise the rank.
        double[] start = Vectors.of(polynomial.dimension(), k -> random.nextDouble(-1, 1));
        double[] point = CoordinateAscent.from(start, polynomial, weights);
        points.add(point);
        return polynomial.row(point);
    }

    /** Algorithm 6.2. C is updated once for each point, which makes the same moves as once for each coordinate. */
    private void improve(DesignCovariance covariance) {
        int idleCycles = 0;
        double mostCycles = MOST_WORK / points.size() / polynomial.size() / polynomial.size();
        for (int cycle = 1; cycle <= mostCycles && idleCycles < IDLE_CYCLES; cycle++) {
            double gain = 1;
            for (int index : order(covariance)) {
                double[] leaving = polynomial.row(points.get(index));
                double[] moved =
                        CoordinateAscent.from(points.get(index), polynomial, covariance.exchangeWeights(leaving));
                if (!Arrays.equals(moved, points.set(index, moved))) {
                    gain *= covariance.exchange(leaving, polynomial.row(moved));
                }
            }
            idleCycles = gain < 1 + TOLERANCE ? idleCycles + 1 : 0;
        }
    }

    /** Π: for a quadratic, the points that contribute least come first. */
    private List<Integer> order(DesignCovariance covariance) {
        Stream<Integer> indices = IntStream.range(0, points.size()).boxed();
        if (polynomial.isLinear()) {
            return indices.toList();
        }
        double[] variances = Vectors.of(points.size(), p -> covariance.variance(polynomial.row(points.get(p))));
        return indices.sorted(Comparator.comparingDouble(p -> variances[p])).toList();
    }
}
