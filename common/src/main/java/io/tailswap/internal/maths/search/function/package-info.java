/** Noisy functions with known optima, on which searches are tested and compared. */
@NullMarked
package io.tailswap.internal.maths.search.function;

import org.jspecify.annotations.NullMarked;
