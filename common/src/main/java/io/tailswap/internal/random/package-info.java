/** Random numbers that are a pure function of their address. */
@NullMarked
package io.tailswap.internal.random;

import org.jspecify.annotations.NullMarked;
