/** Chooses which aircraft flies what against sampled days. */
@NullMarked
package io.tailswap.internal.improvement.rerouting;

import org.jspecify.annotations.NullMarked;
