package io.tailswap.internal.maths.search.strong;

/** The kind of model that an iteration fits. */
enum Stage {
    /** Stage I. */
    LINEAR,
    /** Stage II and its inner loop. */
    QUADRATIC
}
