/** Random numbers that are a pure function of their address. */
@NullMarked
package io.tailswap.internal.maths.random;

import org.jspecify.annotations.NullMarked;
