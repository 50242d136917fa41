package io.tailswap.internal.maths.tuning;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The integral of the neighbourhood merit function, ∫ max(0, U(x) − |x − y|)·w(x) dx. It measures how much a run at y
 * would reduce the distance from promising positions to their nearest run. It is estimated from one sample of the whole
 * cube per batch, whereas the thesis bounds the cell of each y by linear programs.
 */
final class NeighbourhoodIntegral {
    private static final int SAMPLES = 2000;

    private final double[][] samples;
    private final double[] weights;

    NeighbourhoodIntegral(ParameterSpace space, MeritFactors factors, SplittableRandom random) {
        samples = Stream.generate(() -> space.position(space.valuesAt(space.randomPosition(random))))
                .limit(SAMPLES)
                .toArray(double[][]::new);
        weights = Arrays.stream(samples).mapToDouble(factors::weight).toArray();
    }

    /** The integral as a function of y, up to a constant factor. Valid until another position is chosen. */
    ToDoubleFunction<double[]> gainGiven(ChosenPositions occupied) {
        double[] novelties =
                Arrays.stream(samples).mapToDouble(occupied::novelty).toArray();
        return position -> {
            double sum = 0;
            for (int s = 0; s < SAMPLES; s++) {
                double nearer = novelties[s] - ParameterSpace.distance(samples[s], position);
                if (nearer > 0) {
                    sum += nearer * weights[s];
                }
            }
            return sum;
        };
    }
}
