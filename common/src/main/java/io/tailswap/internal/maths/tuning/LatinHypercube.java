package io.tailswap.internal.maths.tuning;

import io.tailswap.internal.maths.design.Vectors;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Designs in the unit cube that take each of n equally spaced levels once on every axis, both ends included. */
final class LatinHypercube {
    private static final int TRIES = 100;

    private LatinHypercube() {}

    /**
     * Draws several designs of at least two points, and returns the one with the smallest maximum correlation between
     * axes.
     */
    static List<double[]> leastCorrelated(int points, int dimension, SplittableRandom random) {
        double[][] axes = Stream.generate(() -> Stream.generate(() -> shuffledLevels(points, random))
                        .limit(dimension)
                        .toArray(double[][]::new))
                .limit(TRIES)
                .min(Comparator.comparingDouble(LatinHypercube::largestCorrelation))
                .orElseThrow();
        return IntStream.range(0, points)
                .mapToObj(point -> Vectors.of(dimension, k -> axes[k][point]))
                .toList();
    }

    private static double[] shuffledLevels(int points, SplittableRandom random) {
        double[] levels = new double[points];
        for (int level = 0; level < points; level++) {
            int place = random.nextInt(level + 1);
            levels[level] = levels[place];
            levels[place] = level / (points - 1.0);
        }
        return levels;
    }

    private static double largestCorrelation(double[][] axes) {
        double largest = 0;
        for (int k = 0; k < axes.length; k++) {
            for (int other = 0; other < k; other++) {
                largest = Math.max(largest, Math.abs(new PearsonsCorrelation().correlation(axes[k], axes[other])));
            }
        }
        return largest;
    }
}
