/** A search that follows the derivatives of the sample paths. */
@NullMarked
package io.tailswap.internal.maths.search.pathwise;

import org.jspecify.annotations.NullMarked;
