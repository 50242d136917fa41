package io.tailswap.internal.maths.search.spsa;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.search.Setting;
import io.tailswap.internal.maths.search.Settings;

/**
 * The sizes of the perturbations, c_k, and of the steps, a_k. Both fall geometrically over the iterations.
 *
 * <p>A slope is divided by its typical size, a running root mean square that starts from the first batch. So the
 * objective's units do not matter, and a variable at a jump in the cost does not slow the others.
 */
final class Gains {
    private final Box box;
    private final Settings settings;
    private final int iterations;
    private final double[] meanSquares;

    Gains(Box box, Settings settings, int iterations) {
        this.box = box;
        this.settings = settings;
        this.iterations = iterations;
        meanSquares = new double[box.dimension()];
    }

    /** The part of the box within which a point is perturbed. It is one-sided for a variable at a bound. */
    Box span(double[] point, int iteration) {
        double size = between(SpsaSettings.FIRST_PERTURBATION, SpsaSettings.LAST_PERTURBATION, iteration);
        return new Box(
                Vectors.of(point.length, k -> box.clamp(k, point[k] - size * scale(k))),
                Vectors.of(point.length, k -> box.clamp(k, point[k] + size * scale(k))));
    }

    /** The next iterate, projected onto the box: Hutchison and Hill's (2). Call it once for each iteration, in order. */
    double[] step(double[] point, double[] slopes, int iteration) {
        double size = between(SpsaSettings.FIRST_STEP, SpsaSettings.LAST_STEP, iteration);
        double memory = iteration == 0 ? 0 : settings.get(SpsaSettings.MEMORY);
        double[] next = point.clone();
        for (int k = 0; k < next.length; k++) {
            meanSquares[k] = memory * meanSquares[k] + (1 - memory) * slopes[k] * slopes[k];
            if (meanSquares[k] > 0) {
                next[k] -= size * scale(k) * slopes[k] / Math.sqrt(meanSquares[k]);
            }
        }
        return box.project(next);
    }

    /** Shrinks the moves of a variable whose range is too narrow for the first perturbation. */
    private double scale(int variable) {
        return Math.min(1, box.width(variable) / (2 * settings.get(SpsaSettings.FIRST_PERTURBATION)));
    }

    private double between(Setting first, Setting last, int iteration) {
        double progress = (double) iteration / Math.max(1, iterations - 1);
        return settings.get(first) * StrictMath.pow(settings.get(last) / settings.get(first), progress);
    }
}
