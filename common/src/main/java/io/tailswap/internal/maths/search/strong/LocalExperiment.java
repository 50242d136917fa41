package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.design.Box;

/** The experiments around one point, and the model fitted to them. The inner loop adds further experiments. */
interface LocalExperiment {
    /** The number of design points that each {@link #extend} runs. */
    int size();

    /** Runs a design over a trust region, and fits the model to it and to all earlier designs around this point. */
    MetaModel extend(double radius, int replications);

    /** The step that the model proposes within a box of steps. The model must be the latest from {@link #extend}. */
    double[] step(MetaModel model, Box steps);
}
