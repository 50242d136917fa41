package io.tailswap.internal.maths.tuning;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The integral of the neighbourhood merit function, ∫ max(0, U(x) − |x − y|)·w(x) dx: how much a run at y would bring
 * promising places nearer to a run. One sample of the whole cube serves a batch, where the thesis bounds each y's cell by
 * linear programs.
 */
final class NeighbourhoodIntegral {
    private static final int SAMPLES = 2000;

    private final double[][] samples;
    private final double[] promises;

    NeighbourhoodIntegral(ParameterSpace space, MeritFactors prospects, SplittableRandom random) {
        samples = Stream.generate(() -> space.position(space.valuesAt(space.randomPosition(random))))
                .limit(SAMPLES)
                .toArray(double[][]::new);
        promises = Arrays.stream(samples).mapToDouble(prospects::promise).toArray();
    }

    /** The integral as a function of y, up to a constant factor, while no further position is taken. */
    ToDoubleFunction<double[]> gainBeside(ChosenPositions taken) {
        double[] novelties = Arrays.stream(samples).mapToDouble(taken::novelty).toArray();
        return position -> {
            double sum = 0;
            for (int s = 0; s < SAMPLES; s++) {
                double nearer = novelties[s] - ParameterSpace.distance(samples[s], position);
                if (nearer > 0) {
                    sum += nearer * promises[s];
                }
            }
            return sum;
        };
    }
}
