/** A trust region around a local Gaussian process. */
@NullMarked
package io.tailswap.internal.maths.search.gp;

import org.jspecify.annotations.NullMarked;
