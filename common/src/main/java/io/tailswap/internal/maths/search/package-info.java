/** The interface between a noisy function and the methods that minimise it. Each method has a sub-package. */
@NullMarked
package io.tailswap.internal.maths.search;

import org.jspecify.annotations.NullMarked;
