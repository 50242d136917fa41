/** Simultaneous perturbation stochastic approximation, with constraints on simulated outputs. */
@NullMarked
package io.tailswap.internal.search.spsa;

import org.jspecify.annotations.NullMarked;
