/** Simultaneous perturbation stochastic approximation, with constraints on simulated outputs. */
@NullMarked
package io.tailswap.internal.maths.search.spsa;

import org.jspecify.annotations.NullMarked;
