/** A tuning study: its batches, its folder and its results. */
@NullMarked
package io.tailswap.internal.studies.tune;

import org.jspecify.annotations.NullMarked;
