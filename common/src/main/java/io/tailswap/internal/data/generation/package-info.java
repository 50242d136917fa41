/** Generates realistic synthetic days, for examples, tests and campaigns. */
@NullMarked
package io.tailswap.internal.data.generation;

import org.jspecify.annotations.NullMarked;
