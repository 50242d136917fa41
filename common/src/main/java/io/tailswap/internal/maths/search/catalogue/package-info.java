/** Every search, by name. It stands apart so that the seam depends on no method. */
@NullMarked
package io.tailswap.internal.maths.search.catalogue;

import org.jspecify.annotations.NullMarked;
