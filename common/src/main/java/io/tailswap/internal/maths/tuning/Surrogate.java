package io.tailswap.internal.maths.tuning;

import io.tailswap.internal.maths.design.Vectors;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A cubic radial basis interpolant of every output: S(x) = Σ λⱼ·|x − xⱼ|³ + a·x + b, with λ orthogonal to all linear
 * functions of the runs' positions. It passes through each run, and reproduces a linear function exactly.
 */
public final class Surrogate {
    private final ParameterSpace space;
    private final double[][] centres;

    /** Subtracted before the fit, so that a constant output has zero coefficients and no rounding noise. */
    private final double[] levels;

    /** For each output: λ, a, b. */
    private final double[][] coefficients;

    private Surrogate(ParameterSpace space, List<Trial> trials) {
        this.space = space;
        centres = trials.stream().map(trial -> space.position(trial.values())).toArray(double[][]::new);
        levels = trials.get(0).outputs();
        int size = centres.length + space.dimension() + 1;
        RealMatrix system = MatrixUtils.createRealMatrix(size, size);
        RealMatrix outputs = MatrixUtils.createRealMatrix(size, levels.length);
        for (int j = 0; j < centres.length; j++) {
            double[] terms = termsAt(centres[j]);
            system.setRow(j, terms);
            system.setColumn(j, terms);
            outputs.setRow(j, Vectors.minus(trials.get(j).outputs(), levels));
        }
        coefficients = solverOf(system).solve(outputs).transpose().getData();
    }

    /** Fits the successful runs that lie within the ranges. Empty if there are none. */
    public static Optional<Surrogate> of(ParameterSpace space, List<Trial> trials) {
        List<Trial> usable = trials.stream()
                .filter(trial -> trial.succeeded() && space.covers(trial.values()))
                .toList();
        return usable.isEmpty() ? Optional.empty() : Optional.of(new Surrogate(space, usable));
    }

    /** Every output, at a value for each parameter. */
    public double[] predict(double[] values) {
        return at(space.position(values));
    }

    double[] at(double[] position) {
        return Vectors.plus(levels, Vectors.times(coefficients, termsAt(position)));
    }

    private double[] termsAt(double[] position) {
        double[] terms = new double[centres.length + position.length + 1];
        for (int j = 0; j < centres.length; j++) {
            double distance = ParameterSpace.distance(position, centres[j]);
            terms[j] = distance * distance * distance;
        }
        System.arraycopy(position, 0, terms, centres.length, position.length);
        terms[terms.length - 1] = 1;
        return terms;
    }

    /** Failures can leave runs that do not span the space. The pseudo-inverse still gives an interpolant. */
    private static DecompositionSolver solverOf(RealMatrix system) {
        DecompositionSolver pivoted = new LUDecomposition(system).getSolver();
        return pivoted.isNonSingular() ? pivoted : new SingularValueDecomposition(system).getSolver();
    }
}
