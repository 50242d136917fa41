package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import java.util.Arrays;

/** The steps -τ∇g for τ ≥ 0, projected onto a box of steps that holds 0 (Rhodes-Leader 2020, section 6.4). */
final class ProjectedPath {
    private final double[] gradient;
    private final Box steps;
    private final double[] breakPoints;

    ProjectedPath(double[] gradient, Box steps) {
        this.gradient = gradient;
        this.steps = steps;
        this.breakPoints = Vectors.of(gradient.length, this::breakPoint);
    }

    /** (6.4.2): the τ at which a variable meets its bound. */
    private double breakPoint(int k) {
        return gradient[k] == 0 ? 0 : (gradient[k] < 0 ? steps.upper()[k] : steps.lower()[k]) / -gradient[k];
    }

    /** τ₁ &lt; τ₂ &lt; …, at which the straight segments end. */
    double[] segmentEnds() {
        return Arrays.stream(breakPoints)
                .filter(time -> time > 0)
                .sorted()
                .distinct()
                .toArray();
    }

    /** s(τ) of (4.3.10). */
    double[] stepAt(double time) {
        return steps.project(Vectors.of(gradient.length, k -> -time * gradient[k]));
    }

    /** z of (6.4.3): the direction of travel just after τ. */
    double[] directionAfter(double time) {
        return Vectors.of(gradient.length, k -> breakPoints[k] <= time ? 0 : -gradient[k]);
    }
}
