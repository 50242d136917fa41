package io.tailswap.internal.maths.search.spsa;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.search.Settings;

/** The term r max(0, x)^β / β for one constraint, whose excess is x (Hutchison and Hill, section 3.2). */
final class Penalty {
    /** Prevents overflow. At this growth the penalty already dominates the objective. */
    private static final double MOST_GROWTH = 1e9;

    private final double exponent;
    private final double growth;
    private double firstWeight;
    private double grown = 1;

    Penalty(Settings settings) {
        exponent = settings.get(SpsaSettings.PENALTY_EXPONENT);
        growth = settings.get(SpsaSettings.PENALTY_GROWTH);
    }

    /**
     * The factor r x^(β-1) on the output's gradient in this iteration. When the constraint is first violated, r is set
     * so that the gradients of the penalty and the objective have equal length, whatever their units. It grows with
     * each further violation.
     */
    double gradientFactor(double excess, double[] outputSlopes, double[] objectiveSlopes) {
        double outputSteepness = Vectors.norm(outputSlopes);
        if (excess == 0 || outputSteepness == 0) {
            return 0;
        }
        double derivative = StrictMath.pow(excess, exponent - 1);
        if (firstWeight == 0) {
            double objectiveSteepness = Vectors.norm(objectiveSlopes);
            firstWeight = (objectiveSteepness == 0 ? 1 : objectiveSteepness / outputSteepness) / derivative;
        } else {
            grown = Math.min(MOST_GROWTH, grown * growth);
        }
        return firstWeight * grown * derivative;
    }
}
