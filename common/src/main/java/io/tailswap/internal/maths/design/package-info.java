/** Experimental designs over a box, and the regression that they serve. */
@NullMarked
package io.tailswap.internal.maths.design;

import org.jspecify.annotations.NullMarked;
