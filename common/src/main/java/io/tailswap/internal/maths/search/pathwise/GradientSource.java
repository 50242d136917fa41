package io.tailswap.internal.maths.search.pathwise;

/** A way to estimate slopes. */
interface GradientSource {
    /** The replications that one sampled day costs. */
    int costPerDay();

    Gradient at(double[] point, int days);
}
