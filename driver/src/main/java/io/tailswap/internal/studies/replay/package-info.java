/** Measures what replanning is worth, on sampled days. */
@NullMarked
package io.tailswap.internal.studies.replay;

import org.jspecify.annotations.NullMarked;
