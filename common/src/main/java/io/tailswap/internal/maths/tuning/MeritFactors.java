package io.tailswap.internal.maths.tuning;

import io.tailswap.internal.maths.design.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** The factors w and C of both merit functions, computed from the surrogates of one batch. */
final class MeritFactors {
    private final ParameterSpace space;
    private final ToDoubleFunction<double[]> violation;
    private final double leastViolation;

    /** From 0 where the surrogates expect the best to 1 where they expect the worst. */
    private final ToDoubleFunction<double[]> shortfall;

    private final double focus;
    private final double strictness;

    MeritFactors(
            ParameterSpace space,
            TuningCriteria criteria,
            Surrogate surrogate,
            ToDoubleFunction<double[]> violationOfOutputs,
            TuningStrategy.BatchWeights weights,
            SplittableRandom random) {
        this.space = space;
        focus = weights.focus();
        strictness = weights.strictness();
        violation = position -> violationOfOutputs.applyAsDouble(surrogate.at(position));
        leastViolation = Direct.least(space.dimension(), violation);
        List<ToDoubleFunction<double[]>> objectives = Arrays.stream(criteria.objectives())
                .mapToObj(m -> scaled(position -> criteria.loss(surrogate.at(position), m)))
                .toList();
        if (objectives.size() == 1) {
            shortfall = objectives.get(0);
        } else {
            UnaryOperator<double[]> both =
                    position -> Vectors.of(2, m -> objectives.get(m).applyAsDouble(position));
            shortfall = scaled(new PredictedFront(space, both, violation, random)::distanceOf);
        }
    }

    /** The weight w. */
    double weight(double[] position) {
        return StrictMath.exp(-focus * shortfall.applyAsDouble(position));
    }

    /**
     * The penalty C. It is measured from the smallest predicted violation. Otherwise it would be 0 everywhere when a
     * limit seems unreachable.
     */
    double penalty(double[] position) {
        return StrictMath.exp(-strictness * Math.max(0, violation.applyAsDouble(position) - leastViolation));
    }

    /** The same function, ranging from 0 to 1 over the cube, or 0 if it is constant. */
    private ToDoubleFunction<double[]> scaled(ToDoubleFunction<double[]> function) {
        double least = Direct.least(space.dimension(), function);
        double range = Direct.greatest(space.dimension(), function) - least;
        return position -> range > 0 ? Math.max(0, function.applyAsDouble(position) - least) / range : 0;
    }
}
