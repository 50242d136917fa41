package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.design.Box;

/** The experiments about one point, which the inner loop adds to, and the model that they support. */
interface LocalExperiment {
    /** The design points that each {@link #extend} runs. */
    int size();

    /** Runs a design over a trust region, and fits the model to it and to every earlier design of this survey. */
    MetaModel extend(double radius, int replications);

    /** The step that the latest model, given back here, proposes within a box of steps. */
    double[] step(MetaModel model, Box steps);
}
