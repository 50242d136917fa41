package io.tailswap.internal.data.estimation;

import io.tailswap.internal.maths.design.Vectors;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * The likelihood of interval-censored records within a window, times a normal prior on the family's coordinates.
 *
 * <p>Its logarithm is the sum over minutes of count * log(P(minute) / P(window)), less half the squared distance from
 * the prior's centre in units of its spread.
 */
final class Likelihood {
    private static final double TOLERANCE = 1e-8;
    private static final int MOST_ITERATIONS = 1000;

    /** The step of the finite differences, as a share of the family's spread. */
    private static final double STEP = 0.003;

    private final DistributionFamily family;
    private final FitWindow window;
    private final MinuteHistogram sample;
    private final int[] minutes;
    private final double[] centre;
    private final double[] spread;
    private final double priorWeight;

    /**
     * The sample must lie in the window and must not be empty.
     *
     * @param priorWeight 1 for the family's spread, and 0 for the likelihood alone
     */
    Likelihood(
            DistributionFamily family,
            FitWindow window,
            MinuteHistogram sample,
            double[] priorParameters,
            double priorWeight) {
        this.family = family;
        this.window = window;
        this.sample = sample;
        this.priorWeight = priorWeight;
        minutes = sample.minutes();
        centre = family.coordinates(priorParameters);
        spread = family.spread();
    }

    /** The best parameters that the family admits. The search is restarted once, since a simplex can collapse early. */
    double[] maximise() {
        return family.parameters(maximiseFrom(maximiseFrom(family.coordinates(family.guess(sample)))));
    }

    /** From the observed information, by the delta method. NaN if the information is not positive definite. */
    double[] standardErrors(double[] parameters) {
        double[] peak = family.coordinates(parameters);
        int size = peak.length;
        RealMatrix information = MatrixUtils.createRealMatrix(size, size);
        RealMatrix slopes = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            slopes.setColumn(
                    i, Vectors.minus(family.parameters(moved(peak, i, 1)), family.parameters(moved(peak, i, -1))));
            for (int j = 0; j <= i; j++) {
                double curvature = difference(moved(peak, i, 1), j) - difference(moved(peak, i, -1), j);
                information.setEntry(i, j, -curvature);
                information.setEntry(j, i, -curvature);
            }
        }
        try {
            // Both matrices are in units of the same steps, which cancel.
            RealMatrix inverse =
                    new CholeskyDecomposition(information, 0, 0).getSolver().getInverse();
            RealMatrix covariance = slopes.multiply(inverse).multiply(slopes.transpose());
            return Vectors.of(size, i -> Math.sqrt(covariance.getEntry(i, i)));
        } catch (NonPositiveDefiniteMatrixException flat) {
            return Vectors.of(size, i -> Double.NaN);
        }
    }

    private double[] maximiseFrom(double[] start) {
        return new SimplexOptimizer(new SimpleValueChecker(0, TOLERANCE, MOST_ITERATIONS))
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new ObjectiveFunction(point ->
                                family.admits(family.parameters(point)) ? logAt(point) : Double.NEGATIVE_INFINITY),
                        new InitialGuess(start),
                        new NelderMeadSimplex(spread))
                .getPoint();
    }

    private double logAt(double[] coordinates) {
        double[] parameters = family.parameters(coordinates);
        double inWindow = family.mass(window.first(), window.last(), parameters);
        if (inWindow <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double sum = 0;
        for (int minute : minutes) {
            sum += sample.count(minute)
                    * StrictMath.log(Math.max(0, family.mass(minute, minute, parameters)) / inWindow);
        }
        double[] distance = Vectors.of(centre.length, i -> (coordinates[i] - centre[i]) / spread[i]);
        return sum - priorWeight * Vectors.dot(distance, distance) / 2;
    }

    private double difference(double[] point, int axis) {
        return logAt(moved(point, axis, 1)) - logAt(moved(point, axis, -1));
    }

    private double[] moved(double[] point, int axis, int steps) {
        double[] moved = point.clone();
        moved[axis] += steps * STEP * spread[axis];
        return moved;
    }
}
