/** Experimental designs over a box, and least-squares regression on them. */
@NullMarked
package io.tailswap.internal.maths.design;

import org.jspecify.annotations.NullMarked;
