/** Summaries of simulated samples, and tests of significance. */
@NullMarked
package io.tailswap.internal.maths.stats;

import org.jspecify.annotations.NullMarked;
