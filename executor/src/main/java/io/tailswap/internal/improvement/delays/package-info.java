/** Improves a plan's delays by a search against the simulation, keeping its aircraft and cancellations. */
@NullMarked
package io.tailswap.internal.improvement.delays;

import org.jspecify.annotations.NullMarked;
