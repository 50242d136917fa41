/** Summaries of simulated samples, and tests of significance. */
@NullMarked
package io.tailswap.internal.stats;

import org.jspecify.annotations.NullMarked;
